#pragma once

#include <functional>
#include <optional>

namespace cota {

/// A function of the step length, as far as a line search needs to know it.
struct Descent {
  double value = 0;  ///< At length 0.
  double slope = 0;  ///< Negative.

  /// Armijo's test: the function fell by a small share of what the slope promised. A difference
  /// that is only rounding is not held against a step.
  bool accepts(double length, double reached) const;

  /// A shorter length to try: the minimum of the parabola through what is known, within reason.
  double shorter(double length, double reached) const;
};

/// The first acceptable length, from `length` down to `shortest`. `value_at` may return NaN, and
/// its last call is at the length returned.
std::optional<double> backtrack(const Descent& descent, double length, double shortest,
                                const std::function<double(double)>& value_at);

}  // namespace cota
