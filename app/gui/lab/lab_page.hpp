#pragma once

#include <QWidget>

#include "lab/lab_state.hpp"
#include "views/board.hpp"

class QComboBox;

namespace cota::gui {

/// The estimator lab: its controls beside a board of its views.
class LabPage : public QWidget {
  Q_OBJECT

 public:
  /// The state has a recording, and outlives the page.
  explicit LabPage(State& state);
  ~LabPage() override;

  LabState& lab() { return lab_; }
  Board& board() const { return *board_; }
  void show_controls(bool shown) { side_->setVisible(shown); }

 signals:
  void left();

 protected:
  void resizeEvent(QResizeEvent* event) override;

 private:
  void choose_views();

  LabState lab_;
  Board* board_;
  QWidget* side_;
  QComboBox* extra_;  // Which view has the last place.
  std::vector<std::string_view> shown_;
};

}  // namespace cota::gui
