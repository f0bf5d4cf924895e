#pragma once

#include <span>

#include "local/nlp.hpp"

namespace cota {

/// A pointer cannot hit a curve, let alone a point. This moves `x` on to the constraints and bounds
/// that pass within `reach` of it, which has an entry for each variable. If a stationary point on
/// them is within reach too, it moves there, be it a minimum, a saddle or a maximum. The result is
/// differentiated if it is defined.
Iterate snap(const Nlp& nlp, const Vector& x, std::span<const double> reach);

}  // namespace cota
