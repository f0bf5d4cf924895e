#pragma once

#include <QCoreApplication>
#include <QWidget>
#include <functional>

#include "by_hand/play.hpp"

class QBoxLayout;
class QComboBox;
class QLineEdit;

namespace cota::gui {

/// A button and a key for each move, in one row or, where that would not fit, in two.
class MoveBar : public QWidget {
  Q_DECLARE_TR_FUNCTIONS(MoveBar)

 public:
  /// The keys are added to `page`, and work wherever in it the keyboard is.
  MoveBar(Play& play, QWidget& page);

 protected:
  void resizeEvent(QResizeEvent* event) override;

 private:
  using Condition = std::function<bool()>;

  QAction* command(const QString& text, const QList<QKeySequence>& keys, Condition possible,
                   std::function<void()> act);
  void add_button(QBoxLayout& row, const char* name, const QString& label, QAction* action);
  void add_node_controls(QBoxLayout& row);
  void add_point_controls(QBoxLayout& row);
  void add_game_controls(QBoxLayout& row);
  void add_arrow_keys();
  void ask_for_point();
  void show_play();

  Play& play_;
  QWidget& page_;
  std::vector<std::pair<QAction*, Condition>> commands_;
  QBoxLayout* rows_;
  QComboBox* variable_;
  QLineEdit* place_;
  bool typing_ = false;
};

}  // namespace cota::gui
