#include <cmath>
#include <cstdlib>

#include "catch.hpp"
#include "estimators/table.hpp"
#include "model/formula.hpp"
#include "model/function.hpp"
#include "numeric/interval.hpp"
#include "support/phrase.hpp"
#include "support/random.hpp"

using namespace cota;

namespace {

Expr random_expression(ExprGraph& graph, Random& random, std::size_t variables, int depth) {
  if (depth == 0 || random.below(8) == 0) {
    return random.below(5) == 0 ? graph.constant(std::round(random.uniform(-30, 30)) / 10)
                                : graph.variable(random.below(variables));
  }
  using enum Op;
  constexpr Op operations[] = {Add,      Add,    Subtract, Subtract, Multiply, Multiply, Multiply,
                               Multiply, Divide, Divide,   Divide,   Power,    Power,    Power,
                               Min,      Max,    Negate,   Sqrt,     Exp,      Log,      Log10,
                               Sin,      Cos,    Tan,      Tanh,     Abs,      Step};
  const Op op = operations[random.below(std::size(operations))];
  const Expr left = random_expression(graph, random, variables, depth - 1);
  if (arity(op) == 1) return graph.apply(op, left);
  if (op == Power && random.below(6) != 0) {
    constexpr double exponents[] = {2, 2, 3, 3, 4, -1, -2, 0.5, 1.5};
    return graph.apply(op, left, graph.constant(exponents[random.below(std::size(exponents))]));
  }
  return graph.apply(op, left, random_expression(graph, random, variables, depth - 1));
}

Model random_model(Random& random) {
  Model model;
  for (std::size_t j = 0, n = 1 + random.below(3); j < n; ++j) {
    const double lo = random.below(6) == 0 ? 0 : random.uniform(-3, 3);
    const double width = random.below(20) == 0 ? 0 : std::exp(random.uniform(-3, 1.5));
    model.variables.push_back({std::string(1, "xyz"[j]), {lo, lo + width}});
  }
  const int depth = 1 + static_cast<int>(random.below(3));
  model.objective = random_expression(model.graph, random, model.variables.size(), depth);
  return model;
}

/// Faces and corners are where estimators touch, so they get their share.
Point random_point(const Box& box, Random& random) {
  Point x;
  for (const Interval& range : box) {
    const std::size_t where = random.below(6);
    x.push_back(where == 0 ? range.lo : where == 1 ? range.hi : random.uniform(range.lo, range.hi));
  }
  return x;
}

std::string described(const Model& model) {
  std::string text = formula(model, model.objective, Digits::Exact);
  for (const Variable& v : model.variables) {
    text += "; " + exact(v.bounds.lo) + " <= " + v.name + " <= " + exact(v.bounds.hi);
  }
  return text;
}

/// In interval arithmetic and with no tolerance: a support may not be wrong by one bit.
bool provably_crosses(const Support& support, Side side, const Function& f, const Point& x) {
  const Box at(x.begin(), x.end());
  const Interval plane = LinearForm{support.terms, support.constant}.value(at);
  return (sign_of(side) * (f.value(at) - plane)).hi < 0;
}

struct Tally {
  int estimates = 0;
  int supports = 0;
};

void check_side(const Estimator& estimator, Side side, const Model& model, Random& random,
                Tally& tally) {
  const Function f(model.graph, model.objective);
  const Box box = model.box();
  const double sign = sign_of(side);
  const bool tame = f.regularity(box) >= Regularity::Continuous;
  for (int draw = 0; draw < 4; ++draw) {
    const Point a = random_point(box, random);
    const Point b = random_point(box, random);
    Point middle = a;
    for (std::size_t j = 0; j < a.size(); ++j) middle[j] = (a[j] + b[j]) / 2;
    if (std::isnan(f.value(a) + f.value(b) + f.value(middle))) continue;
    const double at_a = sign * estimator.value(side, a);
    const double at_b = sign * estimator.value(side, b);
    const double at_middle = sign * estimator.value(side, middle);
    INFO((side == Side::Under ? "under" : "over") << " at " << Catch::Detail::stringify(a));
    REQUIRE_FALSE(std::isnan(at_a));
    if (!std::isfinite(at_a + at_b + at_middle)) continue;
    ++tally.estimates;
    const double size = 1 + std::abs(at_a) + std::abs(at_b) + std::abs(at_middle) +
                        (f.value(box).finite() ? magnitude(f.value(box)) : 0);
    if (estimator.is_valid()) CHECK(at_a <= sign * f.value(a) + 1e-9 * size);
    if (estimator.is_convex()) CHECK(at_middle <= (at_a + at_b) / 2 + 1e-9 * size);

    if (const std::optional<Support> support = estimator.support(side, a)) {
      for (const Point& x : {a, b, middle}) CHECK_FALSE(provably_crosses(*support, side, f, x));
    }
    // On a face the slope may be infinite, so touching is asked for inside.
    Point inside = midpoint(box);
    for (std::size_t j = 0; j < a.size(); ++j) inside[j] += 0.9 * (a[j] - inside[j]);
    const double estimate = estimator.value(side, inside);
    if (!tame || !estimator.is_valid() || !estimator.is_convex() || std::isinf(estimate)) continue;
    const std::optional<Support> support = estimator.support(side, inside);
    CHECK(support);
    if (support)
      CHECK(std::abs(support->value(inside) - estimate) <= 1e-6 * (size + std::abs(estimate)));
    ++tally.supports;
  }
}

}  // namespace

TEST_CASE("valid estimators keep to their side, and convex ones are convex and have supports") {
  const char* const wanted = std::getenv("COTA_RANDOM_MODELS");
  const int models = wanted != nullptr ? std::atoi(wanted) : 500;
  for (const EstimatorKind& kind : estimator_kinds()) {
    Random random(2024);
    Tally tally;
    for (int made = 0; made < models;) {
      const Model model = random_model(random);
      const Box box = model.box();
      const Subject subject{model, model.objective, box};
      if (reason_against(kind, subject)) continue;
      ++made;
      INFO(kind.name << " of " << described(model));
      const std::unique_ptr<Estimator> estimator = kind.make(subject, {});
      check_side(*estimator, Side::Under, model, random, tally);
      check_side(*estimator, Side::Over, model, random, tally);
    }
    INFO(kind.name);
    CHECK(tally.estimates > 2 * models);
    if (kind.name != "piecewise-mccormick") CHECK(tally.supports > 2 * models);
  }
}
