#pragma once

#include <vector>

#include "cota/model.hpp"
#include "cota/options.hpp"

namespace cota {

/// The point with the given values, and every other variable at the middle of its range.
/// Throws InputError for a name that the model lacks, or a value that is not finite.
Point starting_point(const Model& model, const std::vector<StartValue>& values);

}  // namespace cota
