// Zamora and Grossmann's estimator: for x in [l, u] with l >= 0, and y > 0,
//
//     x/y >= s^2 / y,   where s = (x + sqrt(l u)) / (sqrt(l) + sqrt(u)) is the secant of sqrt(x).
//
// The standard form may have taken a sign out of either part, so this works on |x| and |y|.

#include "estimators/ratios.hpp"
#include "model/parts.hpp"
#include "numeric/interval.hpp"
#include "support/phrase.hpp"

namespace cota {
namespace {

double sign_in(Interval range) { return range.lo >= 0 ? 1 : -1; }

class QuadraticOverLinear final : public Inequality {
 public:
  QuadraticOverLinear(const Ratio& ratio, const Box& ranges)
      : ratio_(ratio), x_sign_(sign_in(ranges[ratio.x])), y_sign_(sign_in(ranges[ratio.y])) {
    const Interval x = abs(ranges[ratio.x]);
    shift_ = sqrt(Interval(x.lo) * x.hi);
    scale_ = sqrt(Interval(x.lo)) + sqrt(Interval(x.hi));
  }

  double value(std::span<const Interval> estimates) const override {
    const double s = least_s(estimates);
    return x_sign_ * y_sign_ * s * s / greatest_y(estimates);
  }

  /// s^2 / y >= 2 t s - t^2 y for any t, with equality at t = s/y.
  std::optional<LinearForm> tangent(std::span<const Interval> estimates) const override {
    const Interval t = least_s(estimates) / greatest_y(estimates);
    LinearForm form{{{ratio_.x, 2 * x_sign_ * t / scale_}, {ratio_.y, -y_sign_ * square(t)}},
                    2 * t * shift_ / scale_};
    form.scale(x_sign_ * y_sign_);
    return form;
  }

 private:
  double least_s(std::span<const Interval> estimates) const {
    const Interval x = estimates[ratio_.x];
    return ((x_sign_ > 0 ? x.lo : -x.hi) + shift_.lo) / scale_.lo;
  }

  double greatest_y(std::span<const Interval> estimates) const {
    return y_sign_ > 0 ? estimates[ratio_.y].hi : -estimates[ratio_.y].lo;
  }

  Ratio ratio_;
  double x_sign_;
  double y_sign_;
  Interval shift_;
  Interval scale_;
};

Inequalities root_rule(const Definition& definition, Side side, const Box& ranges) {
  const Ratio* ratio = bounded_ratio(definition, ranges);
  if (ratio == nullptr) return borrowed_rule(definition, side, ranges);
  const Interval x = ranges[ratio->x];
  const bool one_sign = (x.lo >= 0) != (x.hi <= 0);
  if (!one_sign || sign_in(x) * sign_in(ranges[ratio->y]) != sign_of(side)) {
    return borrowed_rule(definition, side, ranges);
  }
  Inequalities known;
  known.all.push_back(std::make_unique<QuadraticOverLinear>(*ratio, ranges));
  return known;
}

Refusal zamora_grossmann_objection(Interval x, Interval y) {
  if (x.lo < 0) {
    return phrase("the numerator must not be negative, and it ranges over [%1, %2]", x.lo, x.hi);
  }
  if (y.lo > 0) return std::nullopt;
  return phrase("the denominator must be positive, and it ranges over [%1, %2]", y.lo, y.hi);
}

Refusal zamora_grossmann_refusal(const Subject& subject) {
  return refuse_ratios(subject, zamora_grossmann_objection);
}

std::unique_ptr<Estimator> make_zamora_grossmann(const Subject& subject,
                                                 const EstimatorSettings& /*settings*/) {
  return compose(model_of(subject.model, subject.expr), subject.box, root_rule);
}

}  // namespace

EstimatorKind zamora_grossmann_estimator() {
  return {.name = "zamora-grossmann",
          .summary = translatable("A square over y, under x/y for positive x and y"),
          .refusal = zamora_grossmann_refusal,
          .make = make_zamora_grossmann};
}

}  // namespace cota
