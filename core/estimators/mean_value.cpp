// Byrne and Bogle's planes. By the mean value theorem f(x) lies in f(c) + F'(x - c), where F' holds
// the gradient on the whole box. At the lowest and the highest corner c, each x - c keeps one sign,
// so one end of each slope gives a plane.

#include <algorithm>
#include <array>

#include "estimators/regularity.hpp"
#include "estimators/table.hpp"
#include "model/function.hpp"
#include "numeric/interval.hpp"
#include "support/phrase.hpp"

namespace cota {
namespace {

/// `corner` is Under for the lowest one.
std::optional<Support> corner_plane(const Function& f, const Box& box,
                                    std::span<const Interval> slopes, Side corner, Side side) {
  Box at = box;
  for (const std::size_t j : f.variables()) at[j] = end_of(box[j], corner);
  LinearForm plane{.constant = f.value(at)};
  for (std::size_t i = 0; i < slopes.size(); ++i) {
    const std::size_t j = f.variables()[i];
    if (box[j].width() == 0) continue;
    const double slope = end_of(slopes[i], corner == Side::Under ? side : opposite(side));
    plane.terms.push_back({j, slope});
    plane.constant -= slope * at[j];
  }
  return support_from(plane, side, box);
}

class MeanValueEstimator final : public Estimator {
 public:
  explicit MeanValueEstimator(const Subject& subject) {
    const Function f(subject.model.graph, subject.expr);
    std::vector<Interval> slopes(f.variables().size());
    f.gradient(subject.box, slopes);
    for (const Side side : {Side::Under, Side::Over}) {
      for (const Side corner : {Side::Under, Side::Over}) {
        if (auto plane = corner_plane(f, subject.box, slopes, corner, side)) {
          planes_[static_cast<std::size_t>(side)].push_back(std::move(*plane));
        }
      }
    }
  }

  bool has_planes() const { return !planes_[0].empty() || !planes_[1].empty(); }

  double value(Side side, std::span<const double> x) const override {
    const Support* plane = tightest(side, x);
    return plane != nullptr ? plane->value(x) : no_estimate(side);
  }

  std::optional<Support> support(Side side, std::span<const double> x) const override {
    const Support* plane = tightest(side, x);
    return plane != nullptr ? std::optional(*plane) : std::nullopt;
  }

 private:
  const Support* tightest(Side side, std::span<const double> x) const {
    const Support* best = nullptr;
    for (const Support& plane : planes_[static_cast<std::size_t>(side)]) {
      if (best == nullptr || sign_of(side) * (plane.value(x) - best->value(x)) > 0) best = &plane;
    }
    return best;
  }

  std::array<std::vector<Support>, 2> planes_;
};

Refusal mean_value_refusal(const Subject& subject) {
  if (Refusal reason = irregular_part(subject, Regularity::Continuous)) return reason;
  if (MeanValueEstimator(subject).has_planes()) return std::nullopt;
  return phrase("the slopes have no finite bounds on the box");
}

std::unique_ptr<Estimator> make_mean_value(const Subject& subject,
                                           const EstimatorSettings& /*settings*/) {
  return std::make_unique<MeanValueEstimator>(subject);
}

}  // namespace

EstimatorKind mean_value_estimator() {
  return {
      .name = "mean-value",
      .summary = translatable("Planes at the lowest and the highest corner, with interval slopes"),
      .refusal = mean_value_refusal,
      .make = make_mean_value};
}

}  // namespace cota
