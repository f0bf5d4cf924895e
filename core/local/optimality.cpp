#include "local/optimality.hpp"

#include <algorithm>
#include <cmath>

#include "local/quadratic_program.hpp"
#include "numeric/interval.hpp"

namespace cota {
namespace {

using Active = std::vector<ActiveConstraint>;

/// Relative sizes below this count as zero: a distance, a multiplier, an angle between gradients.
constexpr double faint = 1e-5;

/// A method may stop a little short of a constraint, and then its multiplier gives it away.
Active find_active(const Nlp& nlp, const Iterate& point, const Vector& y, bool stationary) {
  const std::size_t m = nlp.constraints();
  const Vector residual = lagrangian_gradient(point, y);
  const double slope = std::max(1.0, max_norm(point.gradient));
  Active active;
  for (std::size_t i = 0; i < m + nlp.variables(); ++i) {
    const Interval range = i < m ? nlp.sides()[i] : nlp.bounds()[i - m];
    const double value = i < m ? point.c[i] : point.x[i - m];
    const double outward = range.hi - value <= value - range.lo ? 1 : -1;
    const double slack = std::min(range.hi - value, value - range.lo);
    const Vector normal = scaled(outward, normals(point, std::span(&i, 1)).row(0));
    const double multiplier = outward * (i < m ? y[i] : -residual[i - m]);
    const double length = norm(normal);
    const double share = stationary ? multiplier * length / slope : 0;
    const bool equality = range.lo == range.hi;
    if (equality || slack <= 1e-9 || slack <= length * std::max(faint / 10, share)) {
      active.push_back({i, equality, normal, equality ? multiplier : std::max(multiplier, 0.0)});
    }
  }
  return active;
}

/// A gradient that all but vanishes becomes a row of zeros.
Matrix unit_normals(const Active& active, std::size_t variables) {
  Matrix rows(active.size(), variables);
  for (std::size_t k = 0; k < active.size(); ++k) {
    const double length = norm(active[k].normal);
    if (length > faint / 10) add_scaled(rows.row(k), 1 / length, active[k].normal);
  }
  return rows;
}

template <class Predicate>
Active those(Active active, Predicate wanted) {
  std::erase_if(active, [&](const ActiveConstraint& a) { return !wanted(a); });
  return active;
}

bool independent(const Active& active, std::size_t variables) {
  return independent_columns(unit_normals(active, variables), faint).size() == active.size();
}

bool all_linear(const Nlp& nlp, const Active& active) {
  return std::all_of(active.begin(), active.end(), [&](const ActiveConstraint& a) {
    return a.number >= nlp.constraints() || nlp.functions().constraints[a.number].is_linear();
  });
}

/// The direction nearest to `wish` that keeps the equalities and enters each inequality by `depth`.
QpSolution project(const Active& active, std::span<const double> wish, double depth = 0) {
  Box sides;
  for (const ActiveConstraint& a : active) {
    sides.push_back(a.equality ? Interval(0) : Interval(-infinity, -depth));
  }
  return QpSolution({Matrix::identity(wish.size()), scaled(-1, wish),
                     unit_normals(active, wish.size()), sides, Box(wish.size(), Interval::whole()),
                     Vector(sides.size(), infinity)});
}

/// Linear constraints always qualify. Others do by the test of Mangasarian and Fromovitz.
bool qualified(const Nlp& nlp, const Active& active) {
  if (all_linear(nlp, active)) return true;
  const auto is_equality = [](const ActiveConstraint& a) { return a.equality; };
  if (!independent(those(active, is_equality), nlp.variables())) return false;
  const QpSolution inward = project(active, Vector(nlp.variables()), 1);
  return inward.solved() && norm(inward.step()) < 1 / faint;
}

KktVerdict explain_failure(const Nlp& nlp, const Iterate& point, KktReport& report) {
  const Vector wish = scaled(-1, point.gradient);
  const QpSolution projection = project(report.active, wish);
  report.downhill = projection.step();
  const Matrix columns = transposed(unit_normals(report.active, wish.size()));
  const Vector any_sign = least_squares(columns, wish);
  const bool balanced = !report.judgement.dependent && !report.active.empty() &&
                        norm(difference(columns * any_sign, wish)) <= faint * norm(wish) &&
                        norm(report.downhill) > faint * norm(wish);
  for (std::size_t k = 0; k < report.active.size(); ++k) {
    const double unit = balanced ? any_sign[k] : projection.all_multipliers()[k];
    report.active[k].multiplier = unit == 0 ? 0 : unit / norm(report.active[k].normal);
  }
  if (balanced) return KktVerdict::WrongSign;
  return qualified(nlp, report.active) ? KktVerdict::NotStationary : KktVerdict::Unqualified;
}

/// Newton's method creeps up on the inflection of x^3 through points where the curvature is
/// positive. At a true minimum the curvature is much the same just past the stationary point.
bool curvature_holds(const Nlp& nlp, const Iterate& point, const Vector& y, const Matrix& along,
                     const Matrix& reduced, double least) {
  const std::optional<Vector> newton =
      solve_linear(reduced, transposed_times(along, lagrangian_gradient(point, y)));
  if (!newton) return false;
  const Iterate past = nlp.along(point, -2, along * *newton);
  return past.defined() &&
         spectrum(restricted(nlp.hessian(past, y), along)).values.front() > least / 2;
}

/// The curvature of the Lagrangian decides, along the directions where the slope does not.
KktVerdict second_order(const Nlp& nlp, const Iterate& point, const Vector& y, KktReport& report) {
  const double slope = std::max(1.0, max_norm(point.gradient));
  Active cone = report.active;
  bool presses = false;
  for (ActiveConstraint& a : cone) {
    if (a.equality || a.multiplier * norm(a.normal) <= faint * slope) continue;
    a.equality = presses = true;
  }
  const Active binding = those(cone, [](const ActiveConstraint& a) { return a.equality; });
  const Matrix along = null_space(unit_normals(binding, nlp.variables()), faint);
  if (along.columns() == 0) return KktVerdict::Minimum;

  const Matrix hessian = nlp.hessian(point, y);
  const Matrix reduced = restricted(hessian, along);
  const Spectrum curves = spectrum(reduced);
  const double flat = faint * std::max(1.0, 1e-3 * max_norm(hessian.entries()));
  if (curves.values.front() > flat) {
    return curvature_holds(nlp, point, y, along, reduced, curves.values.front())
               ? KktVerdict::Minimum
               : KktVerdict::Undecided;
  }
  // With dependent gradients, other multipliers might give another curvature.
  if (report.judgement.dependent && !all_linear(nlp, report.active)) return KktVerdict::Undecided;
  for (std::size_t k = 0; k < curves.values.size() && curves.values[k] < -flat; ++k) {
    for (const double sign : {1, -1}) {
      const Vector d = project(cone, scaled(sign, along * curves.vectors.row(k))).step();
      if (!(dot(d, hessian * d) < -flat)) continue;
      report.downhill = scaled(1 / norm(d), d);
      return !presses && curves.values.back() < -flat ? KktVerdict::Maximum : KktVerdict::Saddle;
    }
  }
  return KktVerdict::Undecided;
}

}  // namespace

Regularity regularity_near(const Nlp& nlp, const Iterate& point) {
  const Point centre = nlp.point_of(point.x);
  Box near(centre.begin(), centre.end());
  for (std::size_t j = 0; j < point.x.size(); ++j) {
    const double x = point.x[j];
    const double reach = 1e-8 * std::max(1.0, std::abs(x));
    near[nlp.model_variable(j)] = intersect(nlp.bounds()[j], {x - reach, x + reach});
  }
  Regularity worst = nlp.functions().objective.regularity(near);
  for (const Function& constraint : nlp.functions().constraints) {
    worst = std::min(worst, constraint.regularity(near));
  }
  return worst;
}

KktReport examine(const Nlp& nlp, const Iterate& point, const Vector& y, const KktTest& test) {
  if (!point.defined()) return {{KktVerdict::Undefined}};
  if (nlp.infeasibility(point.c) > test.feasibility) return {{KktVerdict::Infeasible}};

  const Vector best = test.passed(nlp, point, y) ? y : least_squares_multipliers(nlp, point);
  const bool stationary = test.passed(nlp, point, best);
  KktReport report{.active = find_active(nlp, point, best, stationary),
                   .downhill = Vector(nlp.variables())};
  report.judgement.dependent = !independent(report.active, nlp.variables());
  if (regularity_near(nlp, point) != Regularity::Smooth) {
    report.judgement.verdict = KktVerdict::NotSmooth;
  } else if (!stationary) {
    report.judgement.verdict = explain_failure(nlp, point, report);
  } else if (max_norm(best) * faint > std::max(1.0, max_norm(point.gradient)) &&
             !qualified(nlp, report.active)) {
    report.judgement.verdict = KktVerdict::Unqualified;  // The multipliers run off to infinity.
  } else {
    report.judgement.verdict = second_order(nlp, point, best, report);
  }
  return report;
}

}  // namespace cota
