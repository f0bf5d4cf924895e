#pragma once

#include <vector>

#include "cota/model.hpp"
#include "cota/relaxation_steps.hpp"
#include "model/envelope.hpp"
#include "model/function.hpp"
#include "numeric/linear_form.hpp"

namespace cota {

struct Term {
  Expr expr{};
  Function f;
  /// From where it must be estimated: from under if smaller values help, from over if larger do.
  std::vector<Side> sides;
};

enum class Grouping {
  Apart,  ///< Each nonlinear summand is a term.
  Whole,  ///< Each nonlinear function is one term.
};

/// A model's functions as sums of a linear part and of nonlinear terms. Each term gets a column
/// after the variables' own, which makes all the functions linear.
struct Terms {
  Terms(Model source, Grouping grouping);

  std::size_t column_of(std::size_t term) const { return model.variables.size() + term; }
  /// Those that stand in some term, in increasing order.
  std::vector<std::size_t> nonlinear_variables() const;

  Model model;  ///< A copy, whose graph also holds the terms.
  std::vector<Term> list;
  LinearForm objective;  ///< To be minimised.
  std::vector<LinearForm> bodies;
};

/// By its curvature on the box where that is proven, and else by its shape.
TermKind kind_of(const ExprGraph& graph, Expr term, const Box& box);

}  // namespace cota
