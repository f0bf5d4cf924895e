#pragma once

#include "cota/expression.hpp"
#include "cota/interval.hpp"

namespace cota {

/// What is proven. An affine function is both.
struct Convexity {
  bool convex = false;
  bool concave = false;
};

/// On the whole box, by the rules for composing convex functions or else by the interval Hessian.
Convexity convexity(const ExprGraph& graph, Expr root, const Box& box);

}  // namespace cota
