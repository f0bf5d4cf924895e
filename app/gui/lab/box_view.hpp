#pragma once

#include "lab/box_handles.hpp"
#include "lab/lab_view.hpp"

namespace cota::gui {

/// A view of the lab on which the box can be dragged.
class BoxView : public LabView {
 public:
  BoxView(State& state, LabState& lab);

  void reset_zoom() override;

  /// Of the last drawing.
  const PlotFrame& frame() const { return frame_; }

 protected:
  scene::Rect window() const { return handles_.window(); }

  /// Remembers the frame for the mouse. Without `draw_handles`, nothing can be dragged.
  const PlotFrame& set_frame(const PlotFrame& frame);
  void draw_handles(const Canvas& canvas);

  /// Over a graph: pales what lies to either side of the box.
  void veil_outside(const Canvas& canvas) const;

  void press(QPointF at) override;
  void drag(QPointF from, QPointF to) override;
  void scroll(QPointF at, double notches) override;
  void mouseMoveEvent(QMouseEvent* event) override;

 private:
  BoxHandles handles_;
  PlotFrame frame_;
  bool has_handles_ = false;
};

}  // namespace cota::gui
