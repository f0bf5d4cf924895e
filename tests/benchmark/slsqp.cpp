#include "slsqp.hpp"

#ifdef COTA_HAS_NLOPT

#include <nlopt.h>

#include <algorithm>
#include <cmath>
#include <deque>
#include <memory>

#include "local/kkt.hpp"

namespace cota::benchmark {
namespace {

/// Evaluates each point once, however often NLopt asks for it, and stops NLopt at a KKT point.
struct Oracle {
  const Nlp& nlp;
  nlopt_opt solver;
  Iterate point;
  std::optional<double> needed;

  const Iterate& at(const double* values) {
    const Vector x(values, values + nlp.variables());
    if (x == point.x) return point;
    point = nlp.at(x);
    nlp.differentiate(point);
    if (!needed && KktTest().passed(nlp, point, least_squares_multipliers(nlp, point))) {
      needed = static_cast<double>(nlp.evaluations().values);
      nlopt_force_stop(solver);
    }
    return point;
  }
};

/// The objective, or sign * (c - side) for a constraint.
struct Row {
  Oracle& oracle;
  std::optional<std::size_t> constraint;
  double sign = 1;
  double side = 0;
};

double evaluate(unsigned /*n*/, const double* x, double* gradient, void* data) {
  const Row& row = *static_cast<const Row*>(data);
  const Iterate& point = row.oracle.at(x);
  const Vector slopes =
      scaled(row.sign, row.constraint ? point.jacobian.row(*row.constraint) : point.gradient);
  if (gradient != nullptr) std::copy(slopes.begin(), slopes.end(), gradient);
  return row.constraint ? row.sign * (point.c[*row.constraint] - row.side) : point.f;
}

}  // namespace

std::optional<double> slsqp_evaluations(const Model& model, const Point& start) {
  const ModelFunctions functions(model);
  const Nlp nlp(functions, model.box());
  const std::unique_ptr<nlopt_opt_s, decltype(&nlopt_destroy)> owner(
      nlopt_create(NLOPT_LD_SLSQP, nlp.variables()), nlopt_destroy);
  Oracle oracle{nlp, owner.get()};
  std::deque<Row> rows{{oracle}};
  nlopt_set_min_objective(oracle.solver, evaluate, &rows.back());
  for (std::size_t i = 0; i < nlp.constraints(); ++i) {
    for (const double sign : {1, -1}) {
      const double side = sign > 0 ? nlp.sides()[i].hi : nlp.sides()[i].lo;
      if (std::isinf(side) || (sign < 0 && nlp.is_equality(i))) continue;
      rows.push_back({oracle, i, sign, side});
      const auto add =
          nlp.is_equality(i) ? nlopt_add_equality_constraint : nlopt_add_inequality_constraint;
      add(oracle.solver, evaluate, &rows.back(), 1e-6);
    }
  }
  for (std::size_t j = 0; j < nlp.variables(); ++j) {
    nlopt_set_lower_bound(oracle.solver, static_cast<int>(j), nlp.bounds()[j].lo);
    nlopt_set_upper_bound(oracle.solver, static_cast<int>(j), nlp.bounds()[j].hi);
  }
  nlopt_set_maxeval(oracle.solver, 10000);
  Vector x = nlp.x_of(start);
  double value = 0;
  nlopt_optimize(oracle.solver, x.data(), &value);
  return oracle.needed;
}

}  // namespace cota::benchmark

#else

std::optional<double> cota::benchmark::slsqp_evaluations(const Model&, const Point&) {
  return std::nullopt;
}

#endif
