#pragma once

#include <QScrollArea>

#include "state/state.hpp"

class QComboBox;
class QFormLayout;
class QLabel;

namespace cota::gui {

/// The method, the preset, and a control for each option that the method declares.
class OptionsPanel : public QScrollArea {
  Q_OBJECT

 public:
  explicit OptionsPanel(State& state);

 private:
  struct Control {
    const OptionSpec* option = nullptr;
    QWidget* widget = nullptr;
  };

  void refresh();
  void make_controls(const Method& method);
  QWidget* make_control(const OptionSpec& option);
  void choose_method(const QString& name);
  void choose_preset(Preset preset);
  void set(const OptionSpec& option, const QString& value);

  State& state_;
  QFormLayout* form_;
  QComboBox* method_;
  QComboBox* preset_;
  QLabel* summary_;
  const Method* shown_ = nullptr;
  std::vector<Control> controls_;
};

}  // namespace cota::gui
