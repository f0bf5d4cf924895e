// Maranas and Floudas's estimator, f(x) + sum of alpha_i (l_i - x_i)(u_i - x_i). The sum is never
// positive on the box, and adds 2 alpha_i to the Hessian's diagonal. Gershgorin's theorem on the
// interval Hessian says how much is enough for convexity.

#include "estimators/alpha_bb.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "estimators/regularity.hpp"
#include "numeric/interval.hpp"
#include "support/phrase.hpp"

namespace cota {
namespace {

using AlphaRule = EstimatorSettings::Alpha;

/// The interval Hessian is dense.
constexpr std::size_t most_variables = 5000;

class AlphaEstimator final : public Estimator {
 public:
  AlphaEstimator(const Subject& subject, const EstimatorSettings& settings)
      : f_(subject.model.graph, subject.expr), box_(subject.box) {
    const bool given = settings.alpha == AlphaRule::Given;
    for (const Side side : {Side::Under, Side::Over}) {
      const auto s = static_cast<std::size_t>(side);
      alphas_[s] = proven_alphas(f_, box_, side, given ? AlphaRule::Uniform : settings.alpha);
      if (!given) continue;
      for (double& alpha : alphas_[s]) {
        convex_[s] = convex_[s] && settings.given_alpha >= alpha;
        alpha = settings.given_alpha;
      }
    }
  }

  double value(Side side, std::span<const double> x) const override {
    return bent_value(f_, box_, alphas_[static_cast<std::size_t>(side)], side, x);
  }

  std::optional<Support> support(Side side, std::span<const double> x) const override {
    if (!convex_[static_cast<std::size_t>(side)]) return std::nullopt;
    return bent_tangent(f_, box_, alphas_[static_cast<std::size_t>(side)], side, x);
  }

  bool is_convex() const override { return convex_[0] && convex_[1]; }

 private:
  Function f_;
  Box box_;
  std::array<std::vector<double>, 2> alphas_;
  std::array<bool, 2> convex_ = {true, true};
};

Refusal alpha_bb_refusal(const Subject& subject) {
  const std::size_t n = Function(subject.model.graph, subject.expr).variables().size();
  if (n > most_variables) {
    return phrase("the Hessian of %1 variables is too large; the limit is %2", n, most_variables);
  }
  return irregular_part(subject, Regularity::Smooth);
}

std::unique_ptr<Estimator> make_alpha_bb(const Subject& subject,
                                         const EstimatorSettings& settings) {
  return std::make_unique<AlphaEstimator>(subject, settings);
}

}  // namespace

std::vector<double> proven_alphas(const Function& f, const Box& box, Side side, AlphaRule rule) {
  const std::size_t n = f.variables().size();
  std::vector<Interval> hessian(n * n);
  f.hessian(box, hessian);
  // Any positive weights are right. A fixed variable takes no part.
  std::vector<double> weights;
  for (const std::size_t j : f.variables()) {
    weights.push_back(rule == AlphaRule::Scaled || box[j].width() == 0 ? box[j].width() : 1);
  }
  std::vector<double> alphas(n);
  for (std::size_t i = 0; i < n; ++i) {
    if (weights[i] == 0) continue;
    Interval least = sign_of(side) * hessian[i * n + i];
    for (std::size_t j = 0; j < n; ++j) {
      if (j != i) least -= abs(hessian[i * n + j]) * weights[j] / weights[i];
    }
    alphas[i] = least.empty() ? infinity : std::max(0.0, (-least / 2).hi);
  }
  if (rule == AlphaRule::Uniform && n > 0) {
    const double most = *std::max_element(alphas.begin(), alphas.end());
    alphas.assign(n, most);
  }
  return alphas;
}

double bent_value(const Function& f, const Box& box, std::span<const double> alphas, Side side,
                  std::span<const double> x) {
  double sag = 0;
  for (std::size_t i = 0; i < alphas.size(); ++i) {
    const std::size_t j = f.variables()[i];
    sag += alphas[i] * (box[j].lo - x[j]) * (box[j].hi - x[j]);
  }
  const double estimate = f.value(x) + sign_of(side) * sag;
  return std::isnan(estimate) ? no_estimate(side) : estimate;
}

/// A convex function lies above its tangent.
std::optional<Support> bent_tangent(const Function& f, const Box& box,
                                    std::span<const double> alphas, Side side,
                                    std::span<const double> x) {
  Box at = box;
  for (const std::size_t j : f.variables()) at[j] = nearest(box[j], x[j]);
  std::vector<Interval> slopes(alphas.size());
  LinearForm tangent{.constant = f.gradient(at, slopes)};
  for (std::size_t i = 0; i < alphas.size(); ++i) {
    const std::size_t j = f.variables()[i];
    const Interval below = box[j].lo - at[j];
    const Interval above = box[j].hi - at[j];
    const Interval alpha = sign_of(side) * alphas[i];
    const Interval slope = slopes[i] - alpha * (below + above);
    tangent.terms.push_back({j, slope});
    tangent.constant += alpha * below * above - slope * at[j];
  }
  return support_from(tangent, side, box);
}

EstimatorKind alpha_bb_estimator() {
  return {.name = "alpha-bb",
          .summary = translatable("The function, bent by a quadratic until it is convex"),
          .refusal = alpha_bb_refusal,
          .make = make_alpha_bb};
}

}  // namespace cota
