#pragma once

#include "cota/model.hpp"

namespace cota {

/// Throws InputError if a model that a program put together refers to what it does not hold.
void validate(const Model& model);

}  // namespace cota
