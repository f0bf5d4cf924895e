#include "lesson/choice_button.hpp"

#include <QHBoxLayout>
#include <QKeyEvent>
#include <QLabel>

#include "lesson/rich_text.hpp"
#include "paint/canvas.hpp"

namespace cota::gui {

ChoiceButton::ChoiceButton(const State& state, std::size_t place, const lesson::Paragraph& words)
    : state_(state), letter_(static_cast<char16_t>('A' + place)), sign_(new QLabel) {
  setObjectName(QString("choice-%1").arg(place + 1));
  setAccessibleName(qt(plain_text(words)));
  setAttribute(Qt::WA_Hover);
  setFocusPolicy(Qt::StrongFocus);
  setCursor(Qt::PointingHandCursor);
  auto* label = new QLabel(rich_text(words));
  label->setTextFormat(Qt::RichText);
  label->setWordWrap(true);
  auto* row = new QHBoxLayout(this);
  row->setContentsMargins(10, 6, 8, 6);
  row->setSpacing(10);
  for (QLabel* each : {sign_, label}) {
    each->setAttribute(Qt::WA_TransparentForMouseEvents);
    row->addWidget(each, each == label ? 1 : 0);
  }
  set_mark(Mark::None);
}

void ChoiceButton::set_mark(Mark mark) {
  mark_ = mark;
  const QChar sign = mark == Mark::Right ? u'✓' : mark == Mark::Wrong ? u'✗' : letter_.unicode();
  sign_->setText(QString("<b>%1</b>").arg(sign));
  update();
}

// With the keyboard here, the space bar chooses, and does not play the run.
bool ChoiceButton::event(QEvent* event) {
  const bool is_space = event->type() == QEvent::ShortcutOverride &&
                        static_cast<QKeyEvent*>(event)->key() == Qt::Key_Space;
  if (is_space) event->accept();
  return is_space || QAbstractButton::event(event);
}

void ChoiceButton::keyPressEvent(QKeyEvent* event) {
  if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) return click();
  QAbstractButton::keyPressEvent(event);
}

void ChoiceButton::paintEvent(QPaintEvent* /*event*/) {
  const Theme& theme = *state_.look().theme;
  const bool lit = hasFocus() || underMouse();
  const QColor hue = mark_ == Mark::Right   ? theme.incumbent
                     : mark_ == Mark::Wrong ? theme.alert
                     : lit                  ? theme.function
                                            : Theme::mix(theme.rule, theme.ink, 0.15);
  QPainter painter(this);
  painter.setRenderHint(QPainter::Antialiasing);
  painter.setPen(QPen(hue, lit ? 2 : 1));
  painter.setBrush(Theme::mix(theme.paper, hue, mark_ == Mark::None ? 0 : 0.14));
  painter.drawRoundedRect(QRectF(rect()).adjusted(1.5, 1.5, -1.5, -1.5), 5, 5);
}

}  // namespace cota::gui
