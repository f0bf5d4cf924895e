#include "local/curvature.hpp"

#include <algorithm>
#include <cmath>

namespace cota {
namespace {

constexpr double least_damping = 1e-9;

/// The largest entry of `hessian` by the yardstick of `moves`.
double typical_curvature(const Matrix& hessian, std::span<const double> moves) {
  double most = 0;
  for (std::size_t i = 0; i < moves.size(); ++i) {
    for (std::size_t j = 0; j <= i; ++j) {
      most = std::max(most, std::abs(hessian(i, j)) * moves[i] * moves[j]);
    }
  }
  return most;
}

/// Adds `amount` of curvature across each active constraint and bound.
void stiffen(ConvexModel& model, const Iterate& point, std::span<const double> active,
             std::span<const double> moves, double amount) {
  const std::size_t m = point.c.size();
  for (std::size_t i = 0; i < active.size(); ++i) {
    if (active[i] == 0) continue;
    if (i >= m) {
      model.hessian(i - m, i - m) += amount / (moves[i - m] * moves[i - m]);
      continue;
    }
    const double length = typical_change(point.jacobian.row(i), moves);
    if (length < 1e-12) continue;
    model.stiffness[i] = amount / (length * length);
    add_outer(model.hessian, model.stiffness[i], point.jacobian.row(i));
  }
}

/// Turns each downward curvature into a gentler upward one. The others stay, or rise to `least`.
void reflect(Matrix& hessian, std::span<const double> moves, double least) {
  Matrix in_moves = hessian;
  for (std::size_t i = 0; i < moves.size(); ++i) {
    for (std::size_t j = 0; j < moves.size(); ++j) in_moves(i, j) *= moves[i] * moves[j];
  }
  Spectrum curves = spectrum(in_moves);
  least = std::max(least, 1e-14 * max_norm(curves.values));
  for (std::size_t k = 0; k < moves.size() && curves.values[k] < least; ++k) {
    const std::span<double> direction = curves.vectors.row(k);
    for (std::size_t j = 0; j < moves.size(); ++j) direction[j] /= moves[j];
    add_outer(hessian, least + std::abs(curves.values[k]) / 4 - curves.values[k], direction);
  }
}

}  // namespace

Vector typical_moves(const Nlp& nlp, const Iterate& point) {
  Vector moves(point.x.size());
  for (std::size_t j = 0; j < moves.size(); ++j) {
    const double size = std::max(1.0, std::abs(point.x[j]));
    const Interval range = nlp.bounds()[j];
    moves[j] = range.finite() ? std::clamp(range.width(), 1e-6, 10 * size) : size;
  }
  return moves;
}

double typical_change(std::span<const double> gradient, std::span<const double> moves) {
  double sum = 0;
  for (std::size_t j = 0; j < moves.size(); ++j) {
    sum += gradient[j] * moves[j] * gradient[j] * moves[j];
  }
  return std::sqrt(sum);
}

void Bfgs::update(std::span<const double> s, Vector change) {
  const double measured = dot(s, change);
  const double ratio = measured / dot(s, hessian_ * s);
  if (!std::isfinite(ratio)) return;
  // The scaling of Oren and Luenberger: what holds along s is likely to hold elsewhere. The first
  // guess may rise freely, and later the matrix may sink a little, which BFGS is slow to do itself.
  const double scale = guessed_    ? std::max(ratio, 1.0)
                       : ratio > 0 ? std::clamp(ratio, 0.8, 1.0)
                                   : 1;
  guessed_ = false;
  for (double& entry : hessian_.entries()) entry *= scale;

  const Vector expected = hessian_ * s;
  const double believed = dot(s, expected);
  if (!(believed > 1e-300)) return;
  if (measured < 0.2 * believed) {
    const double theta = 0.8 * believed / (believed - measured);
    change = scaled(theta, change);
    add_scaled(change, 1 - theta, expected);
  }
  add_outer(hessian_, -1 / believed, expected);
  add_outer(hessian_, 1 / dot(s, change), change);
}

Vector ConvexModel::multipliers(const Nlp& nlp, const Iterate& point, const QpSolution& qp) const {
  Vector y = qp.multipliers();
  for (std::size_t i = 0; i < y.size(); ++i) {
    if (y[i] == 0 || stiffness[i] == 0 || qp.is_broken(i)) continue;
    const double whole = y[i] + stiffness[i] * dot(point.jacobian.row(i), qp.step());
    y[i] = nlp.is_equality(i) || whole * y[i] > 0 ? whole : 0;
  }
  return y;
}

std::optional<ConvexModel> Convexifier::convexify(const Nlp& nlp, const Iterate& point,
                                                  const Matrix& hessian,
                                                  std::span<const double> active) const {
  const Vector moves = typical_moves(nlp, point);
  const double curvature = typical_curvature(hessian, moves);
  const double slope = std::max(typical_change(point.gradient, moves), 1e-6);
  ConvexModel model{hessian, {}, Vector(nlp.constraints())};
  for (std::size_t j = 0; j < moves.size(); ++j) {
    model.hessian(j, j) += damping_ * slope / (moves[j] * moves[j]);
  }
  const auto factorise = [&] {
    std::optional<Matrix> factor = cholesky(model.hessian);
    if (factor) model.factor = std::move(*factor);
    return factor.has_value();
  };

  if (factorise()) return model;
  stiffen(model, point, active, moves, 10 * curvature);
  if (factorise()) return model;
  model.shifted = true;
  reflect(model.hessian, moves, damping_ * slope);
  return factorise() ? std::optional(std::move(model)) : std::nullopt;
}

void Convexifier::learn(double length) {
  damping_ = length >= 1 ? std::max(damping_ / 10, least_damping)
                         : std::min(std::max(damping_, 1e-6) / std::max(length, 1e-3), 1e6);
}

}  // namespace cota
