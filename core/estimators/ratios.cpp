#include "estimators/ratios.hpp"

#include "estimators/mccormick.hpp"
#include "model/formula.hpp"
#include "model/parts.hpp"
#include "numeric/interval.hpp"
#include "support/phrase.hpp"

namespace cota {
namespace {

class HyperbolicInequality final : public Inequality {
 public:
  explicit HyperbolicInequality(const Hyperbola& hyperbola) : h_(hyperbola) {}

  double value(std::span<const Interval> estimates) const override {
    const double x = end_of(estimates[h_.ratio.x], h_.b > 0 ? h_.side : opposite(h_.side));
    return h_.a / loosest_y(estimates) + (x - h_.a) / h_.b;
  }

  /// The tangent of a/y at t is 2a/t - a y/t^2.
  std::optional<LinearForm> tangent(std::span<const Interval> estimates) const override {
    const Interval t = loosest_y(estimates);
    const Interval inverse = Interval(1) / h_.b;
    return LinearForm{{{h_.ratio.x, inverse}, {h_.ratio.y, -h_.a / square(t)}},
                      h_.a * (2 / t - inverse)};
  }

 private:
  double loosest_y(std::span<const Interval> estimates) const {
    return end_of(estimates[h_.ratio.y], h_.a > 0 ? opposite(h_.side) : h_.side);
  }

  Hyperbola h_;
};

}  // namespace

Refusal refuse_ratios(const Subject& subject, Refusal (*objection)(Interval x, Interval y)) {
  const ExprGraph& graph = subject.model.graph;
  const PartRanges ranges(graph, subject.expr, subject.box);
  Refusal reason = phrase("it estimates a ratio x/y of two variable parts, and there is none");
  for (const Expr part : ranges.parts()) {
    const ExprNode& node = graph[part];
    if (node.op != Op::Divide || graph.is_constant(node.left) || graph.is_constant(node.right)) {
      continue;
    }
    const Refusal fault = objection(ranges[node.left], ranges[node.right]);
    if (!fault) return std::nullopt;
    reason = phrase("in %1, %2", formula(subject.model, part), *fault);
  }
  return reason;
}

const Ratio* bounded_ratio(const Definition& definition, const Box& ranges) {
  const auto* ratio = std::get_if<Ratio>(&definition.formula);
  const bool bounded = ratio != nullptr && ranges[ratio->x].finite() && ranges[ratio->y].finite() &&
                       !ranges[ratio->y].contains(0);
  return bounded ? ratio : nullptr;
}

Inequalities borrowed_rule(const Definition& definition, Side side, const Box& ranges) {
  Inequalities known = mccormick_rule(definition, side, ranges);
  known.borrowed = true;
  return known;
}

std::array<Hyperbola, 2> hyperbolas(const Ratio& ratio, Side side, const Box& ranges) {
  const Interval x = ranges[ratio.x];
  const Interval y = ranges[ratio.y];
  return {{{ratio, side, x.hi, end_of(y, side)}, {ratio, side, x.lo, end_of(y, opposite(side))}}};
}

std::unique_ptr<Inequality> inequality_of(const Hyperbola& hyperbola) {
  return std::make_unique<HyperbolicInequality>(hyperbola);
}

}  // namespace cota
