#include "panels/typeset_pane.hpp"

#include <QMouseEvent>
#include <QScrollBar>

#include "numeric/interval.hpp"

namespace cota::gui {
namespace {

constexpr int sheet_margin = 10;

}  // namespace

TypesetPane::TypesetPane(const State& state) : state_(state), theme_(state.look().theme) {
  setObjectName("typeset");
  setAccessibleName(tr("The model as mathematics"));
  setFrameShape(QFrame::NoFrame);
  setFocusPolicy(Qt::NoFocus);  // The keyboard goes to the text, which a screen reader can read.
  setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  viewport()->setCursor(Qt::PointingHandCursor);
  setToolTip(tr("Click to edit the model."));
  connect(&state, &State::changed, this, &TypesetPane::follow);
  follow();
}

void TypesetPane::follow() {
  if (std::exchange(theme_, state_.look().theme) != state_.look().theme) viewport()->update();
  if (model_ == state_.problem().model) return;
  model_ = state_.problem().model;
  sheet_.reset();
  if (model_) sheet_.emplace(state_.problem());
  lay_out();
}

// It goes by the outer size, which the scroll bar's coming and going leaves as it is.
void TypesetPane::lay_out() {
  viewport()->update();
  if (!sheet_) return;
  const double em = std::max(font().pixelSize(), 12);
  const QSizeF room(std::max(width() - 2 * sheet_margin, 60), height() - 2 * sheet_margin);
  QSizeF taken = sheet_->fit({room.width(), infinity}, em);
  if (taken.height() <= room.height()) {
    taken = sheet_->fit(room, {em, 1.45 * em});
  } else {
    taken = sheet_->fit({room.width() - verticalScrollBar()->sizeHint().width(), infinity}, em);
  }
  verticalScrollBar()->setRange(0, std::max(0, qRound(taken.height() - room.height())));
  verticalScrollBar()->setPageStep(height());
  verticalScrollBar()->setSingleStep(qRound(em));
}

void TypesetPane::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(viewport());
  painter.fillRect(viewport()->rect(), theme_->paper);
  painter.setRenderHint(QPainter::Antialiasing);
  const QPointF corner(sheet_margin, sheet_margin - verticalScrollBar()->value());
  if (sheet_) sheet_->draw({painter, *theme_}, corner);
}

void TypesetPane::resizeEvent(QResizeEvent* /*event*/) { lay_out(); }

void TypesetPane::changeEvent(QEvent* event) {
  QAbstractScrollArea::changeEvent(event);
  if (event->type() == QEvent::FontChange) lay_out();
}

void TypesetPane::mouseReleaseEvent(QMouseEvent* event) {
  if (event->button() == Qt::LeftButton) emit clicked();
}

}  // namespace cota::gui
