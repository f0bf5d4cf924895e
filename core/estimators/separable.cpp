// Every product as a difference of squares, u*v = ((u + v)^2 - (u - v)^2) / 4, and every ratio as a
// product with a reciprocal. Only functions of one variable are then left: a convex one stays, and
// a concave one gives way to its secant.

#include "estimators/mccormick.hpp"
#include "estimators/table.hpp"
#include "model/parts.hpp"
#include "numeric/interval.hpp"
#include "support/phrase.hpp"

namespace cota {
namespace {

/// With sign = +1 under and -1 over: sign * 4uv = s^2 - d^2, where s = u + sign*v, d = u - sign*v.
class SquaresInequality final : public Inequality {
 public:
  SquaresInequality(Product product, Side side, const Box& ranges)
      : u_(product.x), v_(product.y), sign_(sign_of(side)), d_(ranges[u_] - sign_ * ranges[v_]) {}

  double value(std::span<const Interval> estimates) const override {
    const double s = nearest(span_of(estimates, sign_), 0);
    const Interval reach = span_of(estimates, -sign_);
    const double slope = d_.lo + d_.hi;
    const double secant = slope * (slope > 0 ? reach.hi : reach.lo) - d_.lo * d_.hi;
    return sign_ * (s * s - secant) / 4;
  }

  std::optional<LinearForm> tangent(std::span<const Interval> estimates) const override {
    const Interval s = nearest(span_of(estimates, sign_), 0);
    const Interval slope = Interval(d_.lo) + d_.hi;
    LinearForm form{{{u_, 2 * s}, {v_, 2 * sign_ * s}, {u_, -slope}, {v_, sign_ * slope}},
                    Interval(d_.lo) * d_.hi - square(s)};
    form.scale(sign_ / 4);
    return form;
  }

 private:
  /// What the estimates allow for u + factor * v.
  Interval span_of(std::span<const Interval> estimates, double factor) const {
    const Interval v = factor > 0 ? estimates[v_] : -estimates[v_];
    return {estimates[u_].lo + v.lo, estimates[u_].hi + v.hi};
  }

  std::size_t u_;
  std::size_t v_;
  double sign_;
  Interval d_;
};

Inequalities separable_rule(const Definition& definition, Side side, const Box& ranges) {
  const auto* product = std::get_if<Product>(&definition.formula);
  if (product == nullptr) return mccormick_rule(definition, side, ranges);
  Inequalities known;
  if (ranges[product->x].finite() && ranges[product->y].finite()) {
    known.all.push_back(std::make_unique<SquaresInequality>(*product, side, ranges));
  }
  return known;
}

std::unique_ptr<Estimator> make_separable(const Subject& subject,
                                          const EstimatorSettings& /*settings*/) {
  return compose(model_of(subject.model, subject.expr, Ratios::AsProducts), subject.box,
                 separable_rule);
}

}  // namespace

EstimatorKind separable_estimator() {
  return {.name = "separable",
          .summary = translatable(
              "Products as differences of squares, with a secant for each concave term"),
          .make = make_separable};
}

}  // namespace cota
