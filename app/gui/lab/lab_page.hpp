#pragma once

#include "lab/lab_state.hpp"
#include "page.hpp"
#include "views/board.hpp"

class QComboBox;

namespace cota::gui {

/// The estimator lab: its controls beside a board of its views.
class LabPage : public Page {
  Q_OBJECT

 public:
  /// The state has a recording, and outlives the page.
  explicit LabPage(State& state);
  ~LabPage() override;

  LabState& lab() { return lab_; }
  Board& board() const override { return *board_; }
  void show_controls(bool shown) override { side_->setVisible(shown); }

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
