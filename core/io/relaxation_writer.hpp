#pragma once

#include <optional>
#include <string>

#include "cota/model.hpp"
#include "cota/tree_steps.hpp"
#include "model/formula.hpp"

namespace cota {

/// A node's relaxation as a `.cota` text that solves to `bound`, the node's bound. Comments say
/// what the new variables stand for. Where the node knew a better bound than its own LP gives, from
/// its parent or by rounding, one more variable carries that.
std::string write_relaxation(const LinearRelaxation& relaxation, const Model& model, NodeId node,
                             std::optional<double> bound, Digits digits = Digits::Exact);

}  // namespace cota
