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
  if (kind_ == HessianKind::Bfgs) bfgs_ = Bfgs(Matrix::identity(nlp.variables()));

  for (std::size_t i = 0; i < nlp.constraints(); ++i) active_.push_back(nlp.is_equality(i) ? 1 : 0);
}

std::optional<Sqp::Stride> Sqp::advance(Iterate& point, Vector& y) {
  for (int attempt = 0; attempt < 2; ++attempt) {
    if (attempt > 0) start_afresh(point);
    if (!build_model(point, y)) continue;
    const QpSolution qp({model_.factor, point.gradient, point.jacobian, nlp_.step_sides(point),
                         nlp_.step_bounds(point), prices(point), active_});
    if (!qp.solved()) continue;
    const Vector estimate = model_.multipliers(nlp_, point, qp);
    if (test_.passed(nlp_, point, estimate)) {
      y = estimate;
      return std::nullopt;
    }

    const bool elastic = qp.any_broken();
    if (elastic) elastic_price_ = std::min(10 * elastic_price_, 1e8);
    merit_.adapt(qp, dot(qp.step(), model_.hessian * qp.step()));
    std::optional<Landing> next =
        search_along(nlp_, point, qp, std::cref(merit_), merit_.slope(point, qp.step()));
    if (!next) continue;

    nlp_.differentiate(next->point);
    y = estimate;
    active_ = qp.all_multipliers();
    convexifier_.learn(next->length);
    if (kind_ == HessianKind::Bfgs) {
      bfgs_.update(difference(next->point.x, point.x),
                   difference(lagrangian_gradient(next->point, y), lagrangian_gradient(point, y)));
    }
    point = std::move(next->point);
    return Stride{qp.step(), next->length, elastic, next->corrected};
  }
  return std::nullopt;
}

bool Sqp::build_model(const Iterate& point, const Vector& y) {
  if (kind_ == HessianKind::Bfgs) {
    std::optional<Matrix> factor = cholesky(bfgs_.hessian());
    if (factor) model_ = {bfgs_.hessian(), std::move(*factor), Vector(y.size())};
    return factor.has_value();
  }
  // Far from feasibility the program's multipliers grow with the Hessian, and it with them.
  const bool far = nlp_.infeasibility(point.c) > 1e-3;
  const Matrix exact = nlp_.hessian(point, far ? least_squares_multipliers(nlp_, point) : y);
  std::optional<ConvexModel> model = convexifier_.convexify(nlp_, point, exact, active_);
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

/// After a failure, forgets the curvature that it has learnt and asks for a short step.
void Sqp::start_afresh(const Iterate& point) {
  convexifier_.learn(0);
  if (kind_ != HessianKind::Bfgs) return;
  const Vector moves = typical_moves(nlp_, point);
  const double slope = std::max(typical_change(point.gradient, moves), 1e-2);
  Matrix guess(moves.size(), moves.size());
  for (std::size_t j = 0; j < moves.size(); ++j) guess(j, j) = slope / (moves[j] * moves[j]);
  bfgs_ = Bfgs(std::move(guess));
}

}  // namespace cota
