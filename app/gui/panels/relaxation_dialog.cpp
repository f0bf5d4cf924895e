#include "panels/relaxation_dialog.hpp"

#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFontDatabase>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QVBoxLayout>

#include "io/relaxation_writer.hpp"

namespace cota::gui {
namespace {

struct Shown {
  NodeId node{};
  const Relaxed* relaxed = nullptr;

  friend bool operator==(const Shown&, const Shown&) = default;
};

/// The node's last relaxation so far, or else its first to come.
Shown shown_in(const State& state) {
  const scene::Recording* run = state.recording();
  if (run == nullptr) return {};
  Shown shown{state.focus().value_or(scene::root_node)};
  if (!run->search().exists(shown.node, scene::never)) return shown;
  for (const std::size_t index : run->search()[shown.node].steps) {
    if (index > state.step() && shown.relaxed != nullptr) break;
    const auto* relaxed = std::get_if<Relaxed>(&run->steps()[index].event);
    if (relaxed != nullptr && relaxed->relaxation) shown.relaxed = relaxed;
  }
  return shown;
}

class RelaxationDialog : public QDialog {
  Q_DECLARE_TR_FUNCTIONS(RelaxationDialog)

 public:
  RelaxationDialog(QWidget& parent, State& state, std::function<void()> save)
      : QDialog(&parent), state_(state) {
    setObjectName("relaxation");
    setWindowTitle(tr("The relaxation as a model"));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(parent.width() * 2 / 5, parent.height() * 3 / 4);
    QFont letters = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    letters.setPixelSize(qRound(1.1 * parent.fontInfo().pixelSize()));
    text_->setFont(letters);
    text_->setReadOnly(true);
    text_->setAccessibleName(windowTitle());
    text_->setPlaceholderText(
        tr("This node has no relaxation. Click on one that has, in the tree."));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    save_ = buttons->addButton(tr("&Save with every digit…"), QDialogButtonBox::ActionRole);
    save_->setObjectName("save-relaxation");
    auto* column = new QVBoxLayout(this);
    column->addWidget(text_);
    column->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::close);
    connect(save_, &QPushButton::clicked, this, std::move(save));
    connect(&state, &State::replaced, this, [this] { shown_.reset(); });
    connect(&state, &State::changed, this, [this] { follow(); });
    follow();
  }

 private:
  void follow() {
    if (shown_ == shown_in(state_)) return;
    shown_ = shown_in(state_);
    const std::optional<std::string> text = relaxation_text(state_, Digits::Readable);
    text_->setPlainText(QString::fromStdString(text.value_or("")));
    save_->setEnabled(text.has_value());
  }

  State& state_;
  QPlainTextEdit* text_ = new QPlainTextEdit;
  QPushButton* save_ = nullptr;
  std::optional<Shown> shown_;
};

}  // namespace

std::optional<std::string> relaxation_text(const State& state, Digits digits) {
  const Shown shown = shown_in(state);
  if (shown.relaxed == nullptr) return std::nullopt;
  return write_relaxation(*shown.relaxed->relaxation, state.model(), shown.node,
                          shown.relaxed->node_bound, digits);
}

void show_relaxation(QWidget& parent, State& state, std::function<void()> save) {
  auto* dialog = parent.findChild<QDialog*>("relaxation");
  if (dialog == nullptr) dialog = new RelaxationDialog(parent, state, std::move(save));
  dialog->show();
  dialog->raise();
}

}  // namespace cota::gui
