#include "local/line_search.hpp"

#include <algorithm>
#include <cmath>

namespace cota {

bool Descent::accepts(double length, double reached) const {
  constexpr double share = 1e-4;
  const double rounding = 2e-15 * std::abs(value);
  return std::isfinite(reached) && reached <= value + share * length * slope + rounding;
}

double Descent::shorter(double length, double reached) const {
  const double above_tangent = reached - value - length * slope;
  if (!std::isfinite(reached) || !(above_tangent > 0)) return length / 2;
  return length * std::clamp(-length * slope / (2 * above_tangent), 0.1, 0.5);
}

std::optional<double> backtrack(const Descent& descent, double length, double shortest,
                                const std::function<double(double)>& value_at) {
  for (int trial = 0; trial < 60 && length >= shortest; ++trial) {
    const double reached = value_at(length);
    if (descent.accepts(length, reached)) return length;
    length = descent.shorter(length, reached);
  }
  return std::nullopt;
}

}  // namespace cota
