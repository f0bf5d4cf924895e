#pragma once

#include <QCoreApplication>
#include <QWidget>
#include <vector>

#include "lab/lab_state.hpp"

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;
class QSpinBox;

namespace cota::gui {

/// The lab's controls.
class LabPanel : public QWidget {
  Q_DECLARE_TR_FUNCTIONS(LabPanel)

 public:
  explicit LabPanel(LabState& lab);

  /// Adds a control of the page's own at the foot.
  void add_row(const QString& label, QWidget* control);

 protected:
  /// Pointing at an estimator tells what it is, or why it does not apply.
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  struct Choice {
    std::optional<std::size_t> constraint;
    Expr expr{};
  };

  void make_function_rows();
  void make_estimator_rows();
  void make_box_rows();
  void list_functions();
  void list_variables();
  void choose_axis(bool horizontal, std::size_t variable);
  void follow();
  void follow_estimators();
  void show_standing_remark();

  LabState& lab_;
  QFormLayout* form_;
  QComboBox* function_;
  QComboBox* x_axis_;
  QComboBox* y_axis_;
  QWidget* axes_;
  QComboBox* sides_;
  QComboBox* split_;
  QSpinBox* slices_;
  QSpinBox* planes_;
  QLabel* remark_;
  std::vector<QCheckBox*> estimators_;  // In the order of their table.
  std::vector<Choice> functions_;
  std::vector<std::size_t> variables_;
};

}  // namespace cota::gui
