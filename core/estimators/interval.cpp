// Two constants, from evaluating the expression in interval arithmetic. The gap falls in proportion
// to the box's width.

#include "estimators/table.hpp"
#include "model/function.hpp"
#include "support/phrase.hpp"

namespace cota {
namespace {

class IntervalEstimator final : public Estimator {
 public:
  explicit IntervalEstimator(const Subject& subject)
      : range_(Function(subject.model.graph, subject.expr).value(subject.box)) {}

  double value(Side side, std::span<const double> /*x*/) const override {
    return end_of(range_, side);
  }

  std::optional<Support> support(Side side, std::span<const double> /*x*/) const override {
    return support_from({.constant = range_}, side, {});
  }

 private:
  Interval range_;
};

std::unique_ptr<Estimator> make_interval(const Subject& subject,
                                         const EstimatorSettings& /*settings*/) {
  return std::make_unique<IntervalEstimator>(subject);
}

}  // namespace

EstimatorKind interval_estimator() {
  return {.name = "interval",
          .summary = translatable("Constant bounds from interval arithmetic"),
          .needs_bounds = false,
          .make = make_interval};
}

}  // namespace cota
