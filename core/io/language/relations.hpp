#pragma once

#include <string_view>

#include "io/language/builder.hpp"

namespace cota {

/// Reads a statement of constraints and bounds, such as `x + y <= 3`, `0 <= x, y <= 6`,
/// `x in [0, 4]` or `x, y >= 0 and integer`. Throws InputError.
void read_relations(Tokens statement, std::string_view name, ModelBuilder& builder);

}  // namespace cota
