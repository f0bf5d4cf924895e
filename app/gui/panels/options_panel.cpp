#include "panels/options_panel.hpp"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

#include "paint/canvas.hpp"
#include "support/phrase.hpp"

namespace cota::gui {
namespace {

QString text_of(std::string_view text) { return QString::fromUtf8(text.data(), std::ssize(text)); }

}  // namespace

OptionsPanel::OptionsPanel(State& state)
    : state_(state),
      form_(new QFormLayout),
      method_(new QComboBox),
      preset_(new QComboBox),
      summary_(new QLabel) {
  setWidget(new QWidget);
  setWidgetResizable(true);
  setFrameShape(QFrame::NoFrame);
  setFocusPolicy(Qt::NoFocus);
  widget()->setLayout(form_);
  form_->setRowWrapPolicy(QFormLayout::WrapLongRows);

  method_->setObjectName("method");
  method_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
  method_->setMaxVisibleItems(30);
  for (const Method& method : methods()) method_->addItem(text_of(method.name));
  preset_->setObjectName("preset");
  preset_->addItems({"fast", "textbook"});
  summary_->setTextFormat(Qt::PlainText);
  summary_->setWordWrap(true);
  summary_->setForegroundRole(QPalette::PlaceholderText);
  // A row of its own, so that a long option's name takes no room from the method's.
  auto* method_row = new QHBoxLayout;
  method_row->addWidget(new QLabel(tr("Method")));
  method_row->addWidget(method_, 1);
  form_->addRow(method_row);
  form_->addRow(summary_);
  form_->addRow(tr("Preset"), preset_);
  method_->setAccessibleName(tr("Method"));
  preset_->setAccessibleName(tr("Preset"));

  connect(method_, &QComboBox::textActivated, this, &OptionsPanel::choose_method);
  connect(preset_, &QComboBox::activated, this,
          [this](int index) { choose_preset(static_cast<Preset>(index)); });
  connect(&state, &State::requested, this, &OptionsPanel::refresh);
  refresh();
}

void OptionsPanel::refresh() {
  const Options& options = state_.problem().options;
  const Method& method = method_named(options.method);
  if (&method != shown_) make_controls(method);
  method_->setCurrentText(text_of(method.name));
  preset_->setCurrentIndex(static_cast<int>(options.preset));
  for (const Control& control : controls_) {
    const QString value = text_of(control.option->text_in(options));
    if (auto* choice = qobject_cast<QComboBox*>(control.widget)) choice->setCurrentText(value);
    if (auto* field = qobject_cast<QLineEdit*>(control.widget)) field->setText(value);
  }
}

void OptionsPanel::make_controls(const Method& method) {
  shown_ = &method;
  summary_->setText(qt(translated(method.summary)));
  for (const Control& control : std::exchange(controls_, {})) {
    control.widget->disconnect(this);
    form_->removeRow(control.widget);
  }
  QWidget* previous = preset_;
  for (const OptionSpec* option : method.options) {
    QWidget* control = make_control(*option);
    control->setObjectName(text_of(option->name));
    control->setAccessibleName(text_of(option->name));
    const QString help = qt(translated(option->help));
    control->setAccessibleDescription(help);
    form_->addRow(text_of(option->name), control);
    for (QWidget* part : {control, form_->labelForField(control)}) {
      part->setToolTip("<p>" + help.toHtmlEscaped() + "</p>");
    }
    setTabOrder(std::exchange(previous, control), control);
    controls_.push_back({option, control});
  }
}

// Numbers are typed as on the command line. A spin box would follow the system's locale.
QWidget* OptionsPanel::make_control(const OptionSpec& option) {
  if (option.choices.empty()) {
    auto* field = new QLineEdit;
    connect(field, &QLineEdit::editingFinished, this,
            [this, field, &option] { set(option, field->text().trimmed()); });
    return field;
  }
  auto* choice = new QComboBox;
  choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
  for (const std::string_view word : option.choices) choice->addItem(text_of(word));
  connect(choice, &QComboBox::textActivated, this,
          [this, &option](const QString& word) { set(option, word); });
  return choice;
}

void OptionsPanel::choose_method(const QString& name) {
  Options options = state_.problem().options;
  if (options.method != name.toStdString()) options.settings.clear();
  options.method = name.toStdString();
  state_.set_options(options);
}

void OptionsPanel::choose_preset(Preset preset) {
  Options options = state_.problem().options;
  options.preset = preset;
  options.settings.clear();
  state_.set_options(options);
}

void OptionsPanel::set(const OptionSpec& option, const QString& value) {
  Options options = state_.problem().options;
  if (option.text_in(options) == value.toStdString()) return;
  std::erase_if(options.settings, [&](const Setting& old) { return old.key == option.name; });
  options.settings.push_back({std::string(option.name), value.toStdString()});
  state_.set_options(options);
}

}  // namespace cota::gui
