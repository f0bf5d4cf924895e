#pragma once

#include <memory>
#include <vector>

#include "paint/plot_frame.hpp"

namespace cota::gui {

struct Series {
  scene::Polyline points;  ///< Those that are not finite are left out.
  QColor colour;
  Qt::PenStyle style = Qt::SolidLine;
};

/// Lines within a frame, which draws the axes so that they match every other view's.
/// Its source is the only file that sees Qt Charts, a module that Qt means to retire.
class LineChart {
 public:
  LineChart();
  ~LineChart();

  void draw(const Canvas& canvas, const PlotFrame& frame, const std::vector<Series>& lines);

 private:
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

}  // namespace cota::gui
