#pragma once

#include <forward_list>
#include <string>
#include <vector>

#include "io/language/token.hpp"
#include "io/source.hpp"

namespace cota {

/// The tokens of a source, which must outlive them.
struct TokenList {
  std::vector<Token> tokens;
  std::forward_list<std::string> respelt;  ///< Holds the names that differ from what was typed.
};

/// A character that means nothing becomes Symbol::Other, for the parser to refuse in context.
/// Throws InputError.
TokenList tokenize(const Source& source, Dialect dialect);

}  // namespace cota
