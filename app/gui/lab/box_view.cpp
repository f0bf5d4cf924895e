#include "lab/box_view.hpp"

#include <QMouseEvent>
#include <cmath>

namespace cota::gui {

BoxView::BoxView(State& state, LabState& lab) : LabView(state, lab), handles_(lab) {
  setMouseTracking(true);
  connect(&lab, &LabState::restarted, this, [this] {
    handles_.reset_zoom();
    has_handles_ = false;
  });
}

void BoxView::reset_zoom() {
  handles_.reset_zoom();
  LabView::reset_zoom();
}

const PlotFrame& BoxView::set_frame(const PlotFrame& frame) {
  has_handles_ = false;
  return frame_ = frame;
}

void BoxView::draw_handles(const Canvas& canvas) {
  has_handles_ = true;
  handles_.draw(canvas, frame_);
}

void BoxView::veil_outside(const Canvas& canvas) const {
  const scene::Rect& all = frame_.window();
  for (const scene::Rect& strip :
       scene::strips_between(all, overlap(all, {bench().ground().x, all.y}))) {
    canvas.rectangle(frame_.pixels(strip), translucent(theme().panel, 0.7));
  }
}

void BoxView::press(QPointF at) {
  if (has_handles_) handles_.press(at);
}

void BoxView::drag(QPointF from, QPointF to) {
  if (has_handles_) handles_.drag(from, to);
}

void BoxView::scroll(QPointF at, double notches) {
  if (!has_handles_) return;
  handles_.zoom(window().at(frame_.window().share_of(frame_.point(at))), std::pow(1.25, notches));
}

// A pointer that only passes by changes the cursor, and is not worth a new picture.
void BoxView::mouseMoveEvent(QMouseEvent* event) {
  if (event->buttons() != Qt::NoButton) return View::mouseMoveEvent(event);
  setCursor(has_handles_ ? handles_.cursor_at(event->position()) : Qt::ArrowCursor);
}

}  // namespace cota::gui
