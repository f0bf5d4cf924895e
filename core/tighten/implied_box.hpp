#pragma once

#include <optional>

#include "cota/model.hpp"

namespace cota {

/// Whether both ends are small enough for their products to be numbers.
bool is_bounded(Interval range);

/// The model's bounds, with those of integers made whole, and each missing one replaced by what the
/// constraints imply, if anything. A bound that was given stays as it is, so that a method does no
/// tightening that it was not asked for. None if this shows that the model is infeasible.
std::optional<Box> implied_box(const Model& model);

}  // namespace cota
