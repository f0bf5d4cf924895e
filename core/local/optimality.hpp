#pragma once

#include <cstddef>
#include <vector>

#include "cota/local_steps.hpp"
#include "local/kkt.hpp"

namespace cota {

/// A constraint, or a bound, that touches the point.
struct ActiveConstraint {
  std::size_t number = 0;  ///< Of a constraint; past the last, of a variable of the Nlp.
  bool equality = false;
  Vector normal;          ///< Its gradient, turned to point out of the feasible side.
  double multiplier = 0;  ///< Of that normal, so negative only for an equality or a wrong sign.
};

struct KktReport {
  Judgement judgement;
  std::vector<ActiveConstraint> active;
  /// Where the objective can still fall: the part of -gradient that the multipliers leave over or,
  /// at a saddle or a maximum, a unit direction of negative curvature.
  Vector downhill;
};

/// Applies the first and second-order conditions at a differentiated point. `y` are multipliers
/// that a method found; if they do not pass `test`, better ones are looked for.
KktReport examine(const Nlp& nlp, const Iterate& point, const Vector& y, const KktTest& test);

/// The worst that holds of the model's functions very near the point.
Regularity regularity_near(const Nlp& nlp, const Iterate& point);

}  // namespace cota
