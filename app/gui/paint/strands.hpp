#pragma once

#include <vector>

#include "paint/plot_frame.hpp"

namespace cota::gui {

/// The curves of one colour.
struct Strand {
  std::vector<scene::Polyline> curves;
  QColor colour;
};

/// Solid lines, striped in all their colours wherever they coincide, so that none hides another.
void draw_strands(const Canvas& canvas, const PlotFrame& frame, const std::vector<Strand>& strands,
                  Weight weight);

}  // namespace cota::gui
