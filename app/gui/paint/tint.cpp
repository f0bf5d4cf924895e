#include "paint/tint.hpp"

#include <algorithm>
#include <cmath>

#include "numeric/rounding.hpp"

namespace cota::gui {

Sheet tinted(const Sheet& sheet, const scene::Field& field, const QColor& colour,
             Interval heights) {
  const scene::Grid levels = scene::sample(field, sheet.grid.rect, sheet.grid.cells);
  double size = 0;
  for (const double level : levels.values) size = std::max(size, std::abs(level));
  Sheet tint{sheet.grid, translucent(colour, sheet.colour.alphaF()), sheet.mesh};
  const int cells = levels.cells;
  for (int j = 0; j <= cells; ++j) {
    for (int i = 0; i <= cells; ++i) {
      // Far from any positive level there is no tint at all, which spares painting it.
      bool near = false;
      for (int b = std::max(0, j - 1); b <= std::min(cells, j + 1); ++b) {
        for (int a = std::max(0, i - 1); a <= std::min(cells, i + 1); ++a)
          near |= levels.at(a, b) > 0;
      }
      double& height = tint.grid.values[j * (cells + 1) + i];
      height = near ? height + 1e-5 * heights.width() * levels.at(i, j) / size : undefined;
    }
  }
  return tint;
}

}  // namespace cota::gui
