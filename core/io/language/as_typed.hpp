#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "cota/model.hpp"
#include "io/language/token.hpp"

// A model holds 0.666… where its text has `2/3`, and `a - b <= 0` for `a <= b`. This reads the text
// again, for showing it.

namespace cota {

struct TypedLeaf {
  enum class Kind { Numeral, Name, Pi, Euler };

  Kind kind = Kind::Name;
  std::string text;
  double value = 0;  ///< Of a numeral.
};

/// Two or three sides, and the relations between them.
struct TypedChain {
  std::vector<Expr> sides;
  std::vector<Symbol> relations;
};

/// From `let` or `define`.
struct TypedDefinition {
  std::string name;
  Expr value{};
};

/// Only bounds that are more than a number, such as `2*pi`.
struct TypedBounds {
  std::optional<Expr> lo;
  std::optional<Expr> hi;
};

/// A part is here only if working it out gives the very expression that the model has.
struct TypedModel {
  /// Its variable number k stands for `leaves[k]`, so that nothing in it is worked out.
  ExprGraph graph;
  std::vector<TypedLeaf> leaves;

  std::optional<Expr> objective;
  std::string objective_name;  ///< The z of `max z = ...`.
  std::vector<TypedDefinition> definitions;
  /// In the model's order. Both are empty if the text was of no use.
  std::vector<std::optional<TypedChain>> constraints;
  std::vector<TypedBounds> bounds;
};

/// Gives what it can: nothing for a text that is very long or faulty, or is of another model.
TypedModel as_typed(const Model& model, std::string_view text);

}  // namespace cota
