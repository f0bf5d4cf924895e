#pragma once

#include <array>
#include <cmath>
#include <string>

#include "cota/model.hpp"
#include "model/function.hpp"
#include "numeric/interval.hpp"
#include "support/random.hpp"

namespace cota {

/// Small models with every function, poles, domain edges, integers and scales from 1e-6 to 1e9.
/// Each is made around a planted point, which is feasible in exact arithmetic.
class RandomModel {
 public:
  explicit RandomModel(std::uint64_t seed, bool wild_scales = true) : random(seed) {
    const std::size_t n = 1 + random.below(4);
    for (std::size_t j = 0; j < n; ++j) add_variable(wild_scales);
    model.sense = random.below(3) == 0 ? Sense::Maximize : Sense::Minimize;
    model.objective = defined_expression();
    for (std::size_t i = random.below(4); i > 0; --i) add_constraint();
  }

  /// Often on a face or at a round value, where the mistakes are.
  Point sample(const Box& box) {
    Point x;
    for (std::size_t j = 0; j < box.size(); ++j) {
      const double centre = nearest(box[j], planted[j]);
      const double reach = (1 + std::abs(centre)) * (random.below(2) == 0 ? 1 : 1e3);
      const Interval range =
          box[j].finite() ? box[j] : intersect(box[j], {centre - reach, centre + reach});
      const std::array choices = {range.lo, range.hi, 0.0, centre};
      const double value =
          random.below(3) == 0 ? choices[random.below(4)] : random.uniform(range.lo, range.hi);
      x.push_back(model.variables[j].integer ? nearest(whole_numbers(range), std::round(value))
                                             : nearest(range, value));
    }
    return x;
  }

  /// A box around the planted point, of any size.
  Box box_around_planted() {
    Box box = model.box();
    const Point a = sample(box);
    const Point b = sample(box);
    const double share = std::pow(10, -static_cast<double>(random.below(3) * random.below(4)));
    for (std::size_t j = 0; j < box.size(); ++j) {
      const double p = planted[j];
      if (random.below(5) != 0)
        box[j] = intersect(box[j], hull(hull(p + share * (a[j] - p), p + share * (b[j] - p)), p));
    }
    return box;
  }

  Random random;
  Model model;
  Point planted;

 private:
  void add_variable(bool wild_scales) {
    const bool integer = random.below(5) == 0;
    const bool wild = wild_scales && !integer && random.below(6) == 0;
    const double scale = wild ? std::pow(10, static_cast<double>(random.below(16)) - 6) : 1;
    const auto number = [&](double lo, double hi) {
      const double value = random.uniform(lo, hi);
      return scale * (integer || random.below(2) == 0 ? std::round(value) : value);
    };
    const double value = number(-3, 4);
    Interval bounds{value - number(0, 5), value + number(0, 5)};
    if (random.below(12) == 0) bounds.lo = -infinity;
    if (random.below(12) == 0) bounds.hi = infinity;
    model.variables.push_back({"x" + std::to_string(planted.size() + 1), bounds, integer});
    planted.push_back(value);
  }

  Expr constant() {
    const std::array values = {1.0, 2.0, -1.0, 0.5, 3.0, -2.5, 0.1, 10.0, 0.0, -0.3, 1e-3, 1e3};
    return model.graph.constant(values[random.below(values.size())]);
  }

  Expr expression(int depth) {
    using enum Op;
    ExprGraph& graph = model.graph;
    if (depth == 0)
      return random.below(5) == 0 ? constant() : graph.variable(random.below(planted.size()));
    const std::array ops = {Add,      Add,      Add,    Subtract, Subtract, Multiply, Multiply,
                            Multiply, Multiply, Divide, Power,    Power,    Power,    Min,
                            Max,      Negate,   Sqrt,   Exp,      Log,      Log10,    Sin,
                            Cos,      Tan,      Tanh,   Abs,      Step};
    const std::array exponents = {2.0, 2.0, 2.0, 3.0,  4.0, -1.0, -2.0,
                                  0.5, 1.5, 0.2, -0.5, 0.0, 5.0};
    const Op op = ops[random.below(ops.size())];
    const Expr left = expression(depth - 1);
    if (arity(op) == 1) return graph.apply(op, left);
    if (op == Power && random.below(8) != 0)
      return graph.apply(op, left, graph.constant(exponents[random.below(exponents.size())]));
    const Expr right = expression(static_cast<int>(random.below(depth)));
    return random.below(2) == 0 ? graph.apply(op, left, right) : graph.apply(op, right, left);
  }

  Interval at_planted(Expr expr) const {
    const Function f(model.graph, expr);
    const Box point(planted.begin(), planted.end());
    return f.regularity(point) == Regularity::Partial ? Interval::none() : f.value(point);
  }

  Expr defined_expression() {
    while (true) {
      Expr sum = expression(1 + static_cast<int>(random.below(3)));
      for (std::size_t k = random.below(3); k > 0; --k) {
        sum = model.graph.apply(Op::Add, sum, expression(static_cast<int>(random.below(3))));
      }
      const Interval value = at_planted(sum);
      if (!value.empty() && magnitude(value) < 1e30) return sum;
    }
  }

  void add_constraint() {
    const Expr body = defined_expression();
    Interval sides = at_planted(body);
    const double slack = random.below(2) == 0 ? 0 : random.uniform(0, 1 + magnitude(sides));
    const std::size_t kind = random.below(5);
    if (kind < 2) sides = {-infinity, sides.hi + slack};
    if (kind > 2) sides = {sides.lo - slack, infinity};
    model.constraints.push_back({body, sides});
  }
};

}  // namespace cota
