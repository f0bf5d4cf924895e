#pragma once

#include <array>
#include <functional>

#include "estimators/estimator.hpp"
#include "model/standard_form.hpp"

// McCormick's way through any expression. Each column of the standard form gets an estimate under
// and over it at the point, operands first. An inequality w >= g(u, v) with a convex g then gives
// the least g that the estimates of u and v allow, and that is again convex in the point.

namespace cota {

/// w >= g(operands) or w <= g(operands), for one definition on given ranges.
class Inequality {
 public:
  virtual ~Inequality() = default;

  /// The loosest value of g while each column stays within its `estimates`.
  virtual double value(std::span<const Interval> estimates) const = 0;

  /// A proven linear inequality with the same loosest value. Each term goes to the loose end of its
  /// column on its own, so a column may appear twice. None if there is none.
  virtual std::optional<LinearForm> tangent(std::span<const Interval> estimates) const = 0;
};

struct Inequalities {
  std::vector<std::unique_ptr<Inequality>> all;
  bool convex = true;
  /// It only stands in for a side on which the estimator has nothing of its own to say.
  bool borrowed = false;

  /// Adds w >= or <= a linear form.
  void add(LinearForm form, Side side);
};

/// What an estimator knows about one nonlinear definition.
using Rule = Inequalities (*)(const Definition& definition, Side side, const Box& ranges);

/// The estimator for the objective of `model`, a model with no constraints. It has no estimate on a
/// side that rests on borrowed inequalities alone, unless both sides do.
std::unique_ptr<Estimator> compose(const Model& model, const Box& box, Rule rule);

}  // namespace cota
