#include "local/merit.hpp"

#include <algorithm>
#include <cmath>

#include "local/penalty_terms.hpp"

namespace cota {

double exact_penalty(const Nlp& nlp, const Iterate& point, std::span<const double> weights) {
  if (!point.defined()) return undefined;
  double sum = point.f;
  for (std::size_t i = 0; i < weights.size(); ++i) {
    sum += absolute_term(point.c[i], nlp.sides()[i], weights[i]).value;
  }
  return sum;
}

double linear_change(const Nlp& nlp, const Iterate& point, std::span<const double> weights,
                     std::span<const double> d) {
  double change = dot(point.gradient, d);
  for (std::size_t i = 0; i < weights.size(); ++i) {
    const double after = point.c[i] + dot(point.jacobian.row(i), d);
    change += weights[i] * (breach(after, nlp.sides()[i]) - breach(point.c[i], nlp.sides()[i]));
  }
  return change;
}

Merit::Merit(const Nlp& nlp, MeritKind kind)
    : nlp_(nlp), kind_(kind), weights_(nlp.constraints()), multipliers_(nlp.constraints()) {}

void Merit::adapt(const QpSolution& qp, double curvature) {
  const Vector y = qp.multipliers();
  for (std::size_t i = 0; i < y.size(); ++i) {
    // Powell's rule: above the multiplier, and slow to come down. A row that the program left
    // broken must weigh just what it cost there.
    const double least = 1.1 * std::abs(y[i]);
    weights_[i] = qp.is_broken(i) ? std::abs(y[i]) : std::max(least, (weights_[i] + least) / 2);
  }
  // An elastic step minimises an exact penalty, and need not lower any other merit function.
  augmented_ = kind_ == MeritKind::AugmentedLagrangian && !qp.any_broken();
  if (!augmented_) return;
  // Schittkowski's rule: r must pay for the change in the multipliers.
  const Vector change = difference(y, multipliers_);
  const double needed = curvature > 0 ? dot(change, change) / curvature : 0;
  r_ = std::clamp(std::max(needed, r_ / 2), 1.0, 1e8);
  multipliers_ = y;
}

double Merit::operator()(const Iterate& point) const {
  if (!augmented_ || !point.defined()) return exact_penalty(nlp_, point, weights_);
  double sum = point.f;
  for (std::size_t i = 0; i < multipliers_.size(); ++i) {
    sum += augmented_term(point.c[i], nlp_.sides()[i], r_, multipliers_[i]).value;
  }
  return sum;
}

double Merit::slope(const Iterate& point, std::span<const double> d) const {
  if (!augmented_) return linear_change(nlp_, point, weights_, d);
  Vector slopes(multipliers_.size());
  for (std::size_t i = 0; i < slopes.size(); ++i) {
    slopes[i] = augmented_term(point.c[i], nlp_.sides()[i], r_, multipliers_[i]).slope;
  }
  return dot(lagrangian_gradient(point, slopes), d);
}

}  // namespace cota
