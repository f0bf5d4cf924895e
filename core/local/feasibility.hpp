#pragma once

#include <optional>
#include <vector>

#include "local/nlp.hpp"
#include "support/watch.hpp"

namespace cota {

struct Approach {
  Iterate point;  ///< Differentiated.
  std::vector<Point> path;
  bool arrived = false;
};

/// Phase one: Newton's method for the constraints, with the shortest steps and no objective.
Approach find_feasible(const Nlp& nlp, const Iterate& start, const Watch& watch);

/// The same, to a point that also lies strictly within every inequality and bound.
Approach find_interior(const Nlp& nlp, const Iterate& start, const Watch& watch);

}  // namespace cota
