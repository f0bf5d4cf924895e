#include "local/penalised.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace cota {

Penalised::Penalised(const Nlp& nlp, PenaltyKind kind, double parameter, Vector held)
    : nlp_(nlp), kind_(kind), parameter_(parameter), held_(std::move(held)) {}

bool Penalised::keeps(std::size_t constraint) const {
  return kind_ == PenaltyKind::Exact ||
         (kind_ == PenaltyKind::Barrier && nlp_.is_equality(constraint));
}

PenaltyTerm Penalised::term(const Iterate& point, std::size_t constraint) const {
  const double c = point.c[constraint];
  const Interval sides = nlp_.sides()[constraint];
  switch (kind_) {
    case PenaltyKind::Quadratic: return squared_term(c, sides, parameter_);
    case PenaltyKind::Exact: return absolute_term(c, sides, parameter_);
    case PenaltyKind::AugmentedLagrangian:
      return augmented_term(c, sides, parameter_, held_[constraint]);
    case PenaltyKind::Barrier: break;
  }
  return keeps(constraint) ? PenaltyTerm{} : barrier_term(c, sides, parameter_);
}

PenaltyTerm Penalised::bound_term(const Iterate& point, std::size_t variable) const {
  if (kind_ != PenaltyKind::Barrier) return {};
  return barrier_term(point.x[variable], nlp_.bounds()[variable], parameter_);
}

double Penalised::value(const Iterate& point) const {
  if (!point.defined()) return undefined;
  double sum = point.f;
  for (std::size_t i = 0; i < point.c.size(); ++i) sum += term(point, i).value;
  for (std::size_t j = 0; j < point.x.size(); ++j) sum += bound_term(point, j).value;
  return sum;
}

Vector Penalised::multipliers(const Iterate& point, std::span<const double> kept) const {
  Vector y(point.c.size());
  for (std::size_t i = 0; i < y.size(); ++i) y[i] = keeps(i) ? kept[i] : term(point, i).slope;
  return y;
}

Vector Penalised::stiffness(const Iterate& point) const {
  Vector curvatures(point.c.size());
  for (std::size_t i = 0; i < point.c.size(); ++i) curvatures[i] = term(point, i).curvature;
  return curvatures;
}

Vector Penalised::gradient(const Iterate& point) const {
  Vector sum = lagrangian_gradient(point, multipliers(point, Vector(point.c.size())));
  for (std::size_t j = 0; j < sum.size(); ++j) sum[j] += bound_term(point, j).slope;
  return sum;
}

Matrix Penalised::hessian(const Iterate& point, std::span<const double> kept) const {
  Matrix sum = nlp_.hessian(point, multipliers(point, kept));
  for (std::size_t i = 0; i < point.c.size(); ++i) {
    add_outer(sum, term(point, i).curvature, point.jacobian.row(i));
  }
  for (std::size_t j = 0; j < point.x.size(); ++j) sum(j, j) += bound_term(point, j).curvature;
  return sum;
}

std::optional<double> Penalised::condition(const Iterate& point,
                                           std::span<const double> kept) const {
  if (kind_ == PenaltyKind::Exact || point.x.empty()) return std::nullopt;
  const Vector values = spectrum(hessian(point, kept)).values;
  double least = infinity;
  for (const double value : values) least = std::min(least, std::abs(value));
  const double ratio = max_norm(values) / least;
  return ratio >= 1 && ratio < 1e15 ? std::optional(ratio) : std::nullopt;
}

}  // namespace cota
