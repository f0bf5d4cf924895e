#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "cota/model.hpp"
#include "model/convexity.hpp"

namespace cota {

/// By the functions as they are written: terms that would cancel still count.
enum class Algebra { Linear, Quadratic, QuadraticallyConstrained, Polynomial, General };

struct ModelClass {
  Algebra algebra = Algebra::Linear;
  std::size_t integers = 0;
  Convexity objective;
  /// The constraints whose feasible sets could not be proven convex within the bounds.
  std::vector<std::size_t> unproven;
  /// Proven, with integrality left aside: every local optimum is then global.
  bool convex = false;
};

ModelClass classify(const Model& model);

/// Such as "LP", "QP", "MIQCP" or "NLP".
std::string abbreviation(const ModelClass& kind);
std::string class_in_words(const ModelClass& kind);
std::string convexity_in_words(const ModelClass& kind, const Model& model);

/// Each expression's degree as a polynomial, by its index; infinite if it is none. The variable
/// `fixed` counts as a constant.
std::vector<double> degrees(const ExprGraph& graph, std::optional<std::size_t> fixed = {});

}  // namespace cota
