#include "local/kkt.hpp"

#include <algorithm>
#include <cmath>

#include "local/quadratic_program.hpp"
#include "numeric/interval.hpp"

namespace cota {

double kkt_error(const Nlp& nlp, const Iterate& point, std::span<const double> y) {
  if (!all_finite(y)) return infinity;
  const double slope = std::max(1.0, max_norm(point.gradient));
  double error = 0;
  Vector pull(nlp.variables());  // The largest term that the constraints add to each entry.
  for (std::size_t i = 0; i < nlp.constraints(); ++i) {
    if (y[i] == 0) continue;
    double strongest = 0;
    for (std::size_t j = 0; j < pull.size(); ++j) {
      const double term = std::abs(y[i] * point.jacobian(i, j));
      pull[j] = std::max(pull[j], term);
      strongest = std::max(strongest, term);
    }
    const double slack = std::abs(point.c[i] - (y[i] > 0 ? nlp.sides()[i].hi : nlp.sides()[i].lo));
    error = std::max(error, std::min(strongest, std::abs(y[i]) * slack) / slope);
  }

  const Vector residual = lagrangian_gradient(point, y);
  for (std::size_t j = 0; j < residual.size(); ++j) {
    // What a move of the variable's own size would gain. Judged by its slope alone, -log(x) would
    // seem to have a minimum far out.
    const double x = point.x[j];
    const double size = std::clamp(std::abs(x), 1.0, 1e6);
    const double room = residual[j] > 0 ? x - nlp.bounds()[j].lo : nlp.bounds()[j].hi - x;
    const double terms = std::max(std::abs(point.gradient[j]), std::min(pull[j], slope));
    const double scale = std::max({1.0, terms * size, std::min(std::abs(point.f), size)});
    error = std::max(error, std::abs(residual[j]) * std::min(room, size) / scale);
  }
  return error;
}

/// They are the multipliers of the projection of -gradient on the linearised constraints.
Vector least_squares_multipliers(const Nlp& nlp, const Iterate& point) {
  Box sides = nlp.step_sides(point);
  for (std::size_t i = 0; i < sides.size(); ++i) {
    sides[i] = nlp.is_equality(i) ? Interval(0) : hull(sides[i], 0);
  }
  const double slope = std::max(1.0, max_norm(point.gradient));
  const Vector gradient = scaled(1 / slope, point.gradient);
  const Matrix unit = Matrix::identity(nlp.variables());
  const QpSolution projection({unit, gradient, point.jacobian, sides, nlp.step_bounds(point),
                               Vector(sides.size(), infinity)});
  return projection.solved() ? scaled(slope, projection.multipliers()) : Vector(sides.size());
}

}  // namespace cota
