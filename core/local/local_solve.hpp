#pragma once

#include "model/model_functions.hpp"
#include "support/watch.hpp"

namespace cota {

struct LocalPoint {
  Point x;
  bool converged = false;  ///< It is feasible and passes the KKT test.
  int iterations = 0;
};

/// Looks for a local optimum within `box` by SQP, as a heuristic: it tells no steps, ignores
/// integrality, and gives up early when it makes no progress. Returns the best point that it met,
/// which lies in the box but may be infeasible. A variable of zero width costs nothing.
LocalPoint local_solve(const ModelFunctions& functions, const Box& box, const Point& start,
                       int iteration_limit, const Watch& watch);

}  // namespace cota
