#pragma once

#include "cota/model.hpp"
#include "cota/tree_steps.hpp"

namespace cota {

/// A node's linear program as a model of its own, with no integers. It keeps the sense, the
/// variables' names and the graph of `model`, so that the model's expressions can be added to it.
/// A row with a number that is not finite is left out, as the simplex method leaves it out.
Model relaxed_model(const LinearRelaxation& relaxation, const Model& model);

}  // namespace cota
