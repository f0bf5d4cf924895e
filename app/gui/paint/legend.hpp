#pragma once

#include <vector>

#include "paint/canvas.hpp"

namespace cota::gui {

struct LegendEntry {
  enum class Swatch { Line, Dashes, Area, Hatch, Mark, Number };

  static LegendEntry line(const QString& text, const QColor& colour);
  static LegendEntry dashes(const QString& text, const QColor& colour);
  static LegendEntry area(const QString& text, const QColor& fill, const QColor& edge = {});
  static LegendEntry hatch(const QString& text, const QColor& colour);
  static LegendEntry mark(const QString& text, const Marker& marker);
  static LegendEntry numbered(const QString& text, const QString& number);

  QString text;
  Swatch swatch = Swatch::Line;
  Marker look;
  QString number;
};

using Legend = std::vector<LegendEntry>;

enum class LegendPlace { Below, Beside };

/// Draws a legend along one side of `area`, and returns what is left.
QRectF draw_legend(const Canvas& canvas, const QRectF& area, const Legend& legend,
                   LegendPlace place);

/// A number in a ring, as it marks a curve whose label is in the legend.
void draw_ringed(const Canvas& canvas, QPointF at, const QString& number);

}  // namespace cota::gui
