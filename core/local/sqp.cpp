#include "local/sqp.hpp"

#include <algorithm>
#include <cmath>

#include "local/line_search.hpp"

namespace cota {

Sqp::Sqp(const Nlp& nlp, HessianKind hessian, MeritKind merit, KktTest test)
    : nlp_(nlp),
      kind_(hessian),
      test_(test),
      merit_(nlp, merit),
      row_scales_(nlp.constraints(), 1e-2) {
  if (kind_ == HessianKind::Bfgs) bfgs_ = Matrix::identity(nlp.variables());
  for (std::size_t i = 0; i < nlp.constraints(); ++i) active_.push_back(nlp.is_equality(i) ? 1 : 0);
}

std::optional<Sqp::Stride> Sqp::advance(Iterate& point, Vector& y) {
  for (int attempt = 0; attempt < 3; ++attempt) {
    if (attempt > 0) start_afresh();
    if (!build_model(point, y)) continue;
    const QpSolution qp({model_.factor, point.gradient, point.jacobian, nlp_.step_sides(point),
                         nlp_.step_bounds(point), prices(point), active_});
    if (!qp.solved()) continue;
    const Vector estimate = true_multipliers(point, qp);
    if (test_.passed(nlp_, point, estimate)) {
      y = estimate;
      return std::nullopt;
    }

    Stride stride{.direction = qp.step(), .elastic = qp.any_broken()};
    if (stride.elastic) elastic_price_ = std::min(10 * elastic_price_, 1e8);
    merit_.adapt(qp, dot(qp.step(), model_.hessian * qp.step()));
    std::optional<Iterate> next = search(point, qp, stride);
    if (!next) continue;

    nlp_.differentiate(*next);
    y = estimate;
    active_ = qp.all_multipliers();
    convexifier_.learn(stride.length);
    if (kind_ == HessianKind::Bfgs) {
      update_bfgs(bfgs_, difference(next->x, point.x),
                  difference(lagrangian_gradient(*next, y), lagrangian_gradient(point, y)));
    }
    point = std::move(*next);
    return stride;
  }
  return std::nullopt;
}

bool Sqp::build_model(const Iterate& point, const Vector& y) {
  if (kind_ == HessianKind::Bfgs) {
    std::optional<Matrix> factor = cholesky(bfgs_);
    if (factor) model_ = {bfgs_, std::move(*factor), Vector(y.size())};
    return factor.has_value();
  }
  std::optional<ConvexModel> model =
      convexifier_.convexify(nlp_, point, nlp_.hessian(point, y), active_);
  if (model) model_ = std::move(*model);
  return model.has_value();
}

/// What the program pays for breaking each row: far more than a multiplier would normally be.
Vector Sqp::prices(const Iterate& point) {
  const Vector moves = typical_moves(nlp_, point);
  objective_scale_ = std::max(objective_scale_, typical_change(point.gradient, moves));
  Vector result(nlp_.constraints());
  for (std::size_t i = 0; i < result.size(); ++i) {
    row_scales_[i] = std::max(row_scales_[i], typical_change(point.jacobian.row(i), moves));
    result[i] = elastic_price_ * objective_scale_ / row_scales_[i];
  }
  return result;
}

/// Curvature that was added across a constraint has taken over a part of its multiplier.
Vector Sqp::true_multipliers(const Iterate& point, const QpSolution& qp) const {
  Vector y = qp.multipliers();
  for (std::size_t i = 0; i < y.size(); ++i) {
    if (y[i] == 0 || model_.stiffness[i] == 0 || qp.is_broken(i)) continue;
    const double whole = y[i] + model_.stiffness[i] * dot(point.jacobian.row(i), qp.step());
    y[i] = nlp_.is_equality(i) || whole * y[i] > 0 ? whole : 0;
  }
  return y;
}

std::optional<Iterate> Sqp::search(const Iterate& point, const QpSolution& qp,
                                   Stride& stride) const {
  const Vector& d = qp.step();
  stride.slope = merit_.slope(point, d);
  const Descent descent{merit_(point), std::min(stride.slope, 0.0)};
  double relative_size = 0;
  for (std::size_t j = 0; j < d.size(); ++j) {
    relative_size = std::max(relative_size, std::abs(d[j]) / (1e-3 + std::abs(point.x[j])));
  }
  if (relative_size < 1e-15) return std::nullopt;

  Iterate trial;
  const auto merit_at = [&](double length) {
    trial = nlp_.along(point, length, d);
    const double reached = merit_(trial);
    if (length < 1 || !trial.defined() || descent.accepts(1, reached)) return reached;
    // Curved constraints can make a good step look bad (the Maratos effect).
    Vector errors = difference(trial.c, point.c);
    add_scaled(errors, -1, point.jacobian * d);
    const Vector correction = qp.correction(errors);
    const double share = norm(correction) / norm(d);
    if (!(share > 1e-12 && share < 0.5)) return reached;
    Iterate bent = nlp_.along(trial, 1, correction);
    stride.corrected = descent.accepts(1, merit_(bent));
    if (stride.corrected) trial = std::move(bent);
    return merit_(trial);
  };
  const double first = std::min(1.0, 1e3 * (1 + max_norm(point.x)) / max_norm(d));
  const std::optional<double> length =
      backtrack(descent, first, std::min(first, 1e-12 / relative_size), merit_at);
  if (!length) return std::nullopt;
  stride.length = *length;
  return trial;
}

/// After a failure, forgets the curvature that it has learnt and asks for a much shorter step.
void Sqp::start_afresh() {
  convexifier_.learn(0);
  if (kind_ == HessianKind::Bfgs) bfgs_ = Matrix::identity(nlp_.variables());
}

}  // namespace cota
