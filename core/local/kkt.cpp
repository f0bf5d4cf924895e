#include "local/kkt.hpp"

#include <algorithm>
#include <cmath>

#include "local/quadratic_program.hpp"
#include "numeric/interval.hpp"

namespace cota {
namespace {

/// Less what rounding alone could account for.
double distance(double value, double side) {
  return std::max(0.0, std::abs(value - side) - 1e-14 * std::abs(value));
}

}  // namespace

double KktTest::error(const Nlp& nlp, const Iterate& point, std::span<const double> y) const {
  if (!all_finite(y)) return infinity;
  const double slope = std::max(1.0, max_norm(point.gradient));
  // Multiplier times slack is an error in the objective. Only a very steep one is allowed more.
  const double allowance = std::max(1.0, slope / 100);
  double worst = 0;
  Vector pull(nlp.variables());  // The largest term that the constraints add to each entry.
  for (std::size_t i = 0; i < nlp.constraints(); ++i) {
    if (y[i] == 0) continue;
    double strongest = 0;
    for (std::size_t j = 0; j < pull.size(); ++j) {
      const double term = std::abs(y[i] * point.jacobian(i, j));
      pull[j] = std::max(pull[j], term);
      strongest = std::max(strongest, term);
    }
    const double slack = distance(point.c[i], y[i] > 0 ? nlp.sides()[i].hi : nlp.sides()[i].lo);
    worst = std::max(worst, std::min(strongest / slope, std::abs(y[i]) * slack / allowance));
  }

  const Vector residual = lagrangian_gradient(point, y);
  for (std::size_t j = 0; j < residual.size(); ++j) {
    const double size = by_size ? std::max(std::abs(point.x[j]), 1.0) : 1;
    const double terms = std::max(std::abs(point.gradient[j]), std::min(pull[j], slope));
    const double scale = std::max({1.0, terms * size, std::min(std::abs(point.f), size)});
    const Interval range = nlp.bounds()[j];
    const double room = distance(point.x[j], residual[j] > 0 ? range.lo : range.hi);
    worst = std::max(worst, std::abs(residual[j]) * std::min(size / scale, room / allowance));
  }
  return worst;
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
