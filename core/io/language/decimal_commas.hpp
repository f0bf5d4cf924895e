#pragma once

#include <vector>

#include "io/language/token.hpp"
#include "io/source.hpp"

namespace cota {

/// Makes one number of `0,5`, except in a list: the operands of min or max, a range or a set.
/// Throws InputError where it could be either.
void join_decimal_commas(std::vector<Token>& tokens, const Source& source);

}  // namespace cota
