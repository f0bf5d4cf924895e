#pragma once

#include <vector>

#include "io/language/builder.hpp"

namespace cota {

/// Variables need no declaration, so a slip of the hand makes a new one. Once the whole model is
/// read, this throws InputError for what could mean two things, and warns of what only looks odd.
void check_for_slips(const std::vector<Tokens>& statements, ModelBuilder& builder);

}  // namespace cota
