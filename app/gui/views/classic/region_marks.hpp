#pragma once

#include "paint/plot_frame.hpp"
#include "state/state.hpp"

namespace cota::gui {

/// For a tightening LP: the region that it may roam, the way it pushes, and where it stops.
void draw_extreme_lp(const Canvas& canvas, const PlotFrame& frame, const State& state,
                     const scene::NodeState& node);

}  // namespace cota::gui
