#pragma once

#include "estimators/estimator.hpp"
#include "model/function.hpp"

namespace cota {

/// For each of f's variables, an alpha that is proven to make the estimator on that side convex.
/// `rule` is Scaled or Uniform, and f is smooth on the box.
std::vector<double> proven_alphas(const Function& f, const Box& box, Side side,
                                  EstimatorSettings::Alpha rule);

/// The estimator with these alphas, and its tangent, which is proven only if they are large enough.
double bent_value(const Function& f, const Box& box, std::span<const double> alphas, Side side,
                  std::span<const double> x);
std::optional<Support> bent_tangent(const Function& f, const Box& box,
                                    std::span<const double> alphas, Side side,
                                    std::span<const double> x);

}  // namespace cota
