// McCormick's estimator on each cell of a grid. It is tighter than on the whole box, but not
// convex: an integer program would have to choose the cell. With k slices of one axis the gap under
// x*y falls as 1/k, and with k slices of both as 1/k^2.

#include <algorithm>
#include <cmath>
#include <map>

#include "estimators/mccormick.hpp"
#include "estimators/table.hpp"
#include "model/function.hpp"
#include "model/parts.hpp"
#include "support/phrase.hpp"

namespace cota {
namespace {

/// A grid in many dimensions has too many cells to keep, so they are made as points visit them.
constexpr std::size_t most_cells_kept = 1024;

Interval slice_holding(Interval range, std::size_t slices, double x) {
  const auto count = static_cast<double>(slices);
  const auto border = [&](double k) {
    return k == count ? range.hi : std::min(range.hi, range.lo + range.width() * (k / count));
  };
  double k = std::clamp(std::floor((x - range.lo) / range.width() * count), 0.0, count - 1);
  if (k > 0 && x < border(k)) --k;
  if (k + 1 < count && x > border(k + 1)) ++k;
  return {border(k), border(k + 1)};
}

class PiecewiseEstimator final : public Estimator {
 public:
  PiecewiseEstimator(const Subject& subject, const EstimatorSettings& settings)
      : model_(model_of(subject.model, subject.expr)), box_(subject.box), slices_(settings.slices) {
    const Function f(model_.graph, model_.objective);
    for (const std::size_t j : f.variables()) {
      if (box_[j].width() > 0 && settings.sliced_variable.value_or(j) == j) axes_.push_back(j);
    }
  }

  double value(Side side, std::span<const double> x) const override {
    Box cell = box_;
    Point corner;
    for (const std::size_t j : axes_) {
      cell[j] = slice_holding(box_[j], slices_, x[j]);
      corner.insert(corner.end(), {cell[j].lo, cell[j].hi});
    }
    if (cells_.size() > most_cells_kept) cells_.clear();
    std::unique_ptr<Estimator>& estimator = cells_[corner];
    if (!estimator) estimator = compose(model_, cell, mccormick_rule);
    return estimator->value(side, x);
  }

  std::optional<Support> support(Side /*side*/, std::span<const double> /*x*/) const override {
    return std::nullopt;
  }

  bool is_convex() const override { return false; }

 private:
  Model model_;
  Box box_;
  std::size_t slices_;
  std::vector<std::size_t> axes_;
  mutable std::map<Point, std::unique_ptr<Estimator>> cells_;
};

std::unique_ptr<Estimator> make_piecewise_mccormick(const Subject& subject,
                                                    const EstimatorSettings& settings) {
  return std::make_unique<PiecewiseEstimator>(subject, settings);
}

}  // namespace

EstimatorKind piecewise_mccormick_estimator() {
  return {.name = "piecewise-mccormick",
          .summary = translatable("McCormick's estimator on each cell of a grid"),
          .make = make_piecewise_mccormick};
}

}  // namespace cota
