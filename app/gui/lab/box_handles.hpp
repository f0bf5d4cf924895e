#pragma once

#include "lab/lab_state.hpp"
#include "paint/plot_frame.hpp"

namespace cota::gui {

/// What can be dragged on a picture of the box: its corners, its edges and itself, the ends of the
/// cut, and the split. Over a graph the box is a band, with a left and a right edge.
class BoxHandles {
 public:
  explicit BoxHandles(LabState& lab) : lab_(lab) {}

  /// What such a picture shows. It stays still while the box moves within it.
  scene::Rect window() const;
  void zoom(scene::Vec2 about, double factor);
  void reset_zoom() { zoom_.reset(); }

  void draw(const Canvas& canvas, const PlotFrame& frame);

  /// In the pixels of the last `draw`.
  void press(QPointF at);
  void drag(QPointF from, QPointF to);
  Qt::CursorShape cursor_at(QPointF at) const;

 private:
  struct Grip {
    enum class Kind { Box, Edges, CutFrom, CutTo, Cut, Split };
    Kind kind = Kind::Box;
    int x = 0;  ///< -1 for the lower edge, +1 for the upper one.
    int y = 0;
  };

  QRectF box_pixels() const;
  Grip grip_at(QPointF at) const;
  void move(scene::Experiment& experiment, QPointF to) const;

  LabState& lab_;
  std::optional<scene::Rect> zoom_;
  PlotFrame frame_;
  double reach_ = 8;
  Grip grip_;
  scene::Experiment held_;  // As it was at the press.
  std::optional<QPointF> held_at_;
};

}  // namespace cota::gui
