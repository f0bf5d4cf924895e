#pragma once

#include <span>
#include <vector>

#include "lp/proof.hpp"
#include "support/watch.hpp"

namespace cota {

/// Keeps of `ranges` the points at which the proof allows an objective of at most `level`: a column
/// with reduced cost r can leave its best end by no more than the gap divided by r.
/// Returns false if there are none.
bool tighten_by_reduced_costs(const DualProof& proof, double level,
                              const std::vector<bool>& integer, Box& ranges);

/// Minimises and maximises each of `columns` over the LP, and narrows its range in both the LP and
/// `ranges` to what is proven. An end that some solution reaches needs no LP of its own.
/// Returns false if the LP is proven infeasible.
bool tighten_by_lps(LinearProgram& lp, std::span<const std::size_t> columns,
                    const std::vector<bool>& integer, Box& ranges, const Watch& watch);

}  // namespace cota
