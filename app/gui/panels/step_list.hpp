#pragma once

#include <QTableView>
#include <unordered_set>

#include "state/state.hpp"

namespace cota::gui {

/// Every step's sentence. Only rows that come into sight are fitted to their sentences, so the list
/// stays quick however many there are.
class StepList : public QTableView {
 public:
  explicit StepList(gui::State& state);

 protected:
  void changeEvent(QEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;
  void showEvent(QShowEvent* event) override;
  void scrollContentsBy(int dx, int dy) override;

 private:
  class Sentences;

  void follow();
  void show_followed();
  void fit_screenful(int from, int way);
  void refit();

  gui::State& state_;
  Sentences* sentences_;
  int followed_ = -1;
  std::unordered_set<int> fitted_;
};

}  // namespace cota::gui
