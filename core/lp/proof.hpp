#pragma once

#include <span>
#include <vector>

#include "lp/linear_program.hpp"

// Facts about a linear program that hold whatever the simplex method got wrong, after Neumaier and
// Shcherbina. For any multipliers y, c'x = y'Ax + (c - A'y)'x, and interval arithmetic bounds both
// terms from the rows' sides and the columns' ranges. Good multipliers only make the bound tight.

namespace cota {

/// At every feasible x, objective(x) >= rows + sum of reduced_costs[j] * x[j].
struct DualProof {
  double rows = 0;
  std::vector<Interval> reduced_costs;

  /// The lower bound that follows on `columns`; minus infinity if none does.
  double bound(std::span<const Interval> columns) const;
};

/// From the multipliers of the last solve.
DualProof dual_proof(const LinearProgram& lp, std::span<const LpTerm> objective);

struct ProvenLp {
  LpStatus status = LpStatus::Failed;  ///< Infeasible only if that is proven.
  double bound = -infinity;            ///< Proven. Plus infinity if infeasible.
  DualProof proof;                     ///< If the status is Optimal.
};

/// What can be proven after a solve that ended with `status`. It may solve again.
ProvenLp prove(LinearProgram& lp, LpStatus status);

inline ProvenLp solve_and_prove(LinearProgram& lp) { return prove(lp, lp.solve()); }

}  // namespace cota
