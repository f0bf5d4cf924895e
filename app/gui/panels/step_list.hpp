#pragma once

#include <QTableView>

#include "state/state.hpp"

namespace cota::gui {

/// Every step's sentence. A table with rows of one height stays quick however many there are.
class StepList : public QTableView {
 public:
  explicit StepList(gui::State& state);

 protected:
  void changeEvent(QEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;

 private:
  class Sentences;

  void follow();

  gui::State& state_;
  Sentences* sentences_;
  int followed_ = -1;
};

}  // namespace cota::gui
