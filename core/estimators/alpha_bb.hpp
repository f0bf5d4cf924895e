#pragma once

#include "estimators/estimator.hpp"
#include "model/function.hpp"

namespace cota {

/// For each of f's variables, an alpha that is proven to make the estimator on that side convex.
/// `rule` is Scaled or Uniform, and f is smooth on the box.
std::vector<double> proven_alphas(const Function& f, const Box& box, Side side,
                                  EstimatorSettings::Alpha rule);

}  // namespace cota
