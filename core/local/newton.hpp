#pragma once

#include <vector>

#include "local/penalised.hpp"
#include "support/watch.hpp"

namespace cota {

struct Minimiser {
  PenaltyRound::Outcome outcome = PenaltyRound::Outcome::Unfinished;
  Iterate point;
  Vector multipliers;
  std::vector<Point> path;  ///< Without the start.
};

/// Minimises a penalised function within the bounds, by Newton's method from a differentiated
/// `start` where it is finite. Each step is a quadratic program, whose rows are the constraints
/// that the function keeps: the kinks of an exact penalty, or the equalities beside a barrier. `y`
/// is a guess at their multipliers.
Minimiser minimise(const Penalised& function, const Iterate& start, const Vector& y,
                   const Watch& watch);

}  // namespace cota
