#pragma once

#include <QWidget>

namespace cota::gui {

class Board;

/// Takes the place of the run's views, with a board and controls of its own. The keys for views
/// and exports follow it while it is shown.
class Page : public QWidget {
  Q_OBJECT

 public:
  virtual Board& board() const = 0;

  /// They go with the window's side panel, as when presenting.
  virtual void show_controls(bool shown) = 0;

  /// For F1's list.
  virtual QList<QAction*> keys() const { return actions(); }

  /// Calls off whatever is half done, and says whether there was anything.
  virtual bool escape() { return false; }

 signals:
  /// The user wants the run's views back.
  void left();
};

}  // namespace cota::gui
