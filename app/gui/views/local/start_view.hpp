#pragma once

#include <memory>
#include <vector>

#include "views/region_view.hpp"

namespace cota::gui {

/// The region with a local method's start, which can be dragged. A click moves it too.
class StartView : public RegionView {
  Q_DECLARE_TR_FUNCTIONS(StartView)

 public:
  explicit StartView(State& state);

 protected:
  /// The model is another. A dragged start makes a new recording of the same model, many times a
  /// second, and what depends only on the model is kept.
  virtual void forget_model() {}

  /// What a drag, a click or Alt with an arrow key moves, by calling `pick`.
  virtual Point handle() const { return start(); }

  const std::shared_ptr<const Model>& shared_model() const { return model_; }
  /// As it was asked for, even if the method had to begin elsewhere.
  Point start() const;
  /// Where the method stands at the current step.
  Point iterate() const;

  QPointF pixel(const PlotFrame& frame, const Point& point) const;
  QPolygonF pixels(const PlotFrame& frame, const std::vector<Point>& points) const;
  void draw_path(const Canvas& canvas, const QPolygonF& path, const QColor& colour,
                 LabelRoom& labels, Weight weight = Weight::Normal,
                 Qt::PenStyle style = Qt::SolidLine) const;
  void draw_start(const Canvas& canvas, const PlotFrame& frame, LabelRoom& labels) const;
  LegendEntry start_entry() const;

  scene::Slice slice() const override;
  RangeBars::Content bars() const override;
  std::optional<scene::Vec2> landmark() const override { return place_of(handle()); }
  void look_at(LandscapePlot& plot, const scene::Rect& window) override;
  void pick(scene::Vec2 point) override;
  void forget() override;
  void press(QPointF at) override;
  void drag(QPointF from, QPointF to) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;

 private:
  bool is_on_handle(QPointF at) const;

  std::shared_ptr<const Model> model_;
  Point last_through_;
  bool holding_ = false;
};

Marker iterate_marker(const Theme& theme);

/// Writes `text` beside `at`, on the first side that is free, if any is.
void label_near(const Canvas& canvas, QPointF at, const QString& text, LabelRoom& labels,
                const QColor& colour = {});

/// With a rim of paper, so that it stands out from contours.
void draw_bold_arrow(const Canvas& canvas, QPointF from, QPointF to, const QColor& colour);

}  // namespace cota::gui
