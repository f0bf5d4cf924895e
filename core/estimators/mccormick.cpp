// McCormick's estimator: the planes that the tree's relaxation uses for each product and ratio, and
// for each curve the envelope that the tree's tangents converge to.

#include "estimators/mccormick.hpp"

#include <algorithm>

#include "estimators/curve_hull.hpp"
#include "estimators/planes.hpp"
#include "estimators/table.hpp"
#include "model/parts.hpp"
#include "numeric/interval.hpp"
#include "support/phrase.hpp"

namespace cota {
namespace {

class CurveInequality final : public Inequality {
 public:
  CurveInequality(const Applied& applied, Side side, const Box& ranges)
      : f_(applied.f), x_(applied.x), hull_(f_, ranges[x_], side) {}

  bool exists() const { return hull_.exists(); }

  double value(std::span<const Interval> estimates) const override {
    return hull_.value(loosest(estimates));
  }

  std::optional<LinearForm> tangent(std::span<const Interval> estimates) const override {
    const double x = loosest(estimates);
    // The column's range is the level tangent at the extreme, even at a kink or an end.
    if (x == hull_.extreme()) return std::nullopt;
    const std::optional<Line> line = hull_.line_at(x);
    if (!line) return std::nullopt;
    return LinearForm{{{x_, line->slope}}, line->intercept};
  }

 private:
  /// McCormick's "mid": the operand that its estimates allow, nearest to the envelope's extreme.
  double loosest(std::span<const Interval> estimates) const {
    return nearest(estimates[x_], hull_.extreme());
  }

  Elementary f_;
  std::size_t x_;
  CurveHull hull_;
};

/// Where two planes slope opposite ways along an operand, they are loosest together on the line
/// where they cross. The mixture of them that is level along that operand says so.
void add_mixtures(const LinearForm& a, const LinearForm& b, Side side, Inequalities& known) {
  for (std::size_t k = 0; k < std::min(a.terms.size(), b.terms.size()); ++k) {
    const double first = midpoint(a.terms[k].coefficient);
    const double second = midpoint(b.terms[k].coefficient);
    if (a.terms[k].column != b.terms[k].column || !(first * second < 0)) continue;
    const Interval share = second / (second - first);
    LinearForm mixture;
    mixture.add(a, share);
    mixture.add(b, 1 - share);
    mixture.normalize();
    known.add(mixture, side);
  }
}

std::unique_ptr<Estimator> make_mccormick(const Subject& subject,
                                          const EstimatorSettings& /*settings*/) {
  return compose(model_of(subject.model, subject.expr), subject.box, mccormick_rule);
}

}  // namespace

std::vector<LinearForm> solved_planes(const Definition& definition, Side side, const Box& ranges) {
  std::vector<LinearForm> found;
  for (const Plane& plane : planes_of(definition, ranges)) {
    if (!plane.exists()) continue;
    // The plane says: factor * w + others >= or <= one number.
    const bool at_least = plane.sides.hi == infinity;
    Interval factor;
    LinearForm solved{.constant = at_least ? plane.sides.lo : plane.sides.hi};
    for (const LinearTerm& term : plane.terms()) {
      if (term.column == definition.result) {
        factor = term.coefficient;
      } else {
        solved.terms.push_back({term.column, -term.coefficient});
      }
    }
    if (factor.contains(0) || ((factor.lo > 0) == at_least) != (side == Side::Under)) continue;
    solved.scale(Interval(1) / factor);
    found.push_back(std::move(solved));
  }
  return found;
}

Inequalities mccormick_rule(const Definition& definition, Side side, const Box& ranges) {
  Inequalities known;
  known.add({.constant = end_of(ranges[definition.result], side)}, side);
  const auto* applied = std::get_if<Applied>(&definition.formula);
  if (applied != nullptr && applied->f.op() != Op::Step) {
    auto curve = std::make_unique<CurveInequality>(*applied, side, ranges);
    if (curve->exists()) known.all.push_back(std::move(curve));
    return known;
  }
  const std::vector<LinearForm> planes = solved_planes(definition, side, ranges);
  for (const LinearForm& plane : planes) known.add(plane, side);
  if (planes.size() == 2) add_mixtures(planes[0], planes[1], side, known);
  return known;
}

EstimatorKind mccormick_estimator() {
  return {
      .name = "mccormick",
      .summary = translatable("Planes for products and ratios, composed through the expression"),
      .make = make_mccormick};
}

}  // namespace cota
