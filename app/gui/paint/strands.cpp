#include "paint/strands.hpp"

#include "paint/graph_plot.hpp"

namespace cota::gui {

// Each is drawn again in dashes, the earlier ones shorter. Over itself a dash does not show.
void draw_strands(const Canvas& canvas, const PlotFrame& frame, const std::vector<Strand>& strands,
                  Weight weight) {
  for (const Strand& strand : strands) {
    draw_curves(canvas, frame, strand.curves, canvas.pen(strand.colour, weight));
  }
  const auto count = std::ssize(strands);
  for (auto k = count - 2; k >= 0; --k) {
    QPen pen = canvas.pen(strands[k].colour, weight);
    const double stripe = 0.7 * canvas.em / pen.widthF();
    pen.setDashPattern(
        {static_cast<double>(k + 1) * stripe, static_cast<double>(count - k - 1) * stripe});
    draw_curves(canvas, frame, strands[k].curves, pen);
  }
}

}  // namespace cota::gui
