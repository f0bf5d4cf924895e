#pragma once

#include <cstddef>
#include <string>

#include "cota/model.hpp"

namespace cota {

enum class Digits {
  Readable,  ///< For people: short numbers, and a very long formula is cut off with "…".
  Exact,     ///< Reads back as the same graph.
};

/// An expression in the plain model language, with no more brackets than it needs.
std::string formula(const Model& model, Expr expr, Digits digits = Digits::Readable);

/// A constraint as people know it: by its name, or else as it was typed, or else as a formula.
std::string constraint_label(const Model& model, std::size_t constraint);

}  // namespace cota
