#pragma once

#include <memory>

#include "model/model_functions.hpp"
#include "search/mccormick_relaxation.hpp"

// The techniques of `tighten/`, as parts of a strategy. What they are given must outlive them.

namespace cota {

/// By the constraints alone. It forgets the subexpressions' ranges first, and leaves out strips too
/// thin to see, unless everything is `kept`.
std::unique_ptr<Tightener> constraint_propagation(Propagation& propagation, bool kept);

/// By the demand to beat the incumbent.
std::unique_ptr<Tightener> cutoff_propagation(Propagation& propagation, bool kept = false);

std::unique_ptr<Tightener> reduced_cost_tightening(McCormickRelaxation& relaxation);

enum class LpTightening { Off, Root, Adaptive, Always };

/// Adaptive: at the root, and below it for as long as it pays.
std::unique_ptr<Tightener> lp_tightening(McCormickRelaxation& relaxation, LpTightening where);

std::unique_ptr<Tightener> monotonicity_test(const ModelFunctions& functions);

}  // namespace cota
