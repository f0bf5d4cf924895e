#pragma once

#include <limits>
#include <vector>

namespace cota {

inline constexpr double infinity = std::numeric_limits<double>::infinity();

/// The real numbers from `lo` to `hi`. An infinite end means that there is no bound on that side.
struct Interval {
  double lo = 0;
  double hi = 0;

  constexpr Interval() = default;
  constexpr Interval(double value) : lo(value), hi(value) {}
  constexpr Interval(double lower, double upper) : lo(lower), hi(upper) {}

  static constexpr Interval whole() { return {-infinity, infinity}; }
  static constexpr Interval none() { return {infinity, -infinity}; }

  constexpr bool empty() const { return !(lo <= hi); }
  constexpr bool finite() const { return lo > -infinity && hi < infinity; }
  constexpr bool contains(double x) const { return lo <= x && x <= hi; }
  constexpr double width() const { return hi - lo; }

  friend constexpr bool operator==(const Interval&, const Interval&) = default;
};

/// A value for each variable of a model, in the model's order.
using Point = std::vector<double>;

/// A range for each variable of a model, in the model's order.
using Box = std::vector<Interval>;

}  // namespace cota
