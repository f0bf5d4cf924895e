#include "estimators/envelope_block.hpp"

#include <cmath>

#include "estimators/curve_hull.hpp"
#include "estimators/function_curve.hpp"
#include "estimators/lower_hull.hpp"
#include "estimators/mccormick.hpp"
#include "model/parts.hpp"
#include "numeric/interval.hpp"

namespace cota {
namespace {

class OwnEnvelope final : public BlockEnvelope {
 public:
  OwnEnvelope(Block block, const Subject& subject, Side side)
      : block_(std::move(block)), box_(subject.box), side_(side) {
    if (block_.f.regularity(box_) == Regularity::Smooth) return;
    mccormick_ = compose(model_of(subject.model, subject.expr), box_, mccormick_rule);
  }

  double value(std::span<const double> x) const override { return block_.f.value(x); }

  std::optional<LinearForm> tangent(std::span<const double> x) const override {
    if (mccormick_) {
      const std::optional<Support> support = mccormick_->support(side_, x);
      if (!support) return std::nullopt;
      return LinearForm{support->terms, support->constant};
    }
    const Box at(x.begin(), x.end());
    std::vector<Interval> slopes(block_.f.variables().size());
    LinearForm form{.constant = block_.f.gradient(at, slopes)};
    for (std::size_t i = 0; i < slopes.size(); ++i) {
      const std::size_t j = block_.f.variables()[i];
      if (box_[j].width() == 0) continue;
      form.terms.push_back({j, slopes[i]});
      form.constant -= slopes[i] * at[j];
    }
    return form;
  }

  std::vector<Point> contacts(std::span<const double> x) const override {
    Point own;
    for (const std::size_t j : block_.axes) own.push_back(x[j]);
    return {own};
  }

 private:
  Block block_;
  Box box_;
  Side side_;
  // At a kink there is no gradient. But then it was the rules of composition that proved the block
  // convex, and where those hold McCormick's estimator is the function itself.
  std::unique_ptr<Estimator> mccormick_;
};

class CurveEnvelope final : public BlockEnvelope {
 public:
  CurveEnvelope(const Block& block, const Box& box, Side side)
      : axis_(block.axes.front()), curve_(block.f, box, axis_), hull_(curve_, box[axis_], side) {}

  double value(std::span<const double> x) const override {
    return hull_.exists() ? hull_.value(x[axis_]) : undefined;
  }

  std::optional<LinearForm> tangent(std::span<const double> x) const override {
    const std::optional<Line> line = hull_.exists() ? hull_.line_at(x[axis_]) : std::nullopt;
    if (!line) return std::nullopt;
    return LinearForm{{{axis_, line->slope}}, line->intercept};
  }

  std::vector<Point> contacts(std::span<const double> x) const override {
    if (!hull_.exists()) return {};
    const Interval ends = hull_.contacts(x[axis_]);
    if (ends.lo == ends.hi) return {{ends.lo}};
    return {{ends.lo}, {ends.hi}};
  }

 private:
  std::size_t axis_;
  FunctionCurve curve_;
  CurveHull hull_;
};

class GridEnvelope final : public BlockEnvelope {
 public:
  GridEnvelope(Block block, Box box, Side side, std::size_t cells)
      : block_(std::move(block)), box_(std::move(box)), sign_(sign_of(side)), exact_(cells == 1) {
    std::vector<double> heights;
    Point x = midpoint(box_);
    const auto count = static_cast<std::size_t>(std::pow(cells + 1, block_.axes.size()));
    for (std::size_t number = 0; number < count; ++number) {
      Point shares;
      for (std::size_t digits = number; const std::size_t j : block_.axes) {
        shares.push_back(static_cast<double>(digits % (cells + 1)) / static_cast<double>(cells));
        x[j] = coordinate(j, shares.back());
        digits /= cells + 1;
      }
      const double value = block_.f.value(x);
      if (std::isnan(value)) continue;
      nodes_.push_back(shares);
      heights.push_back(sign_ * value);
    }
    if (exact_ ? nodes_.size() == count : nodes_.size() > cells + 1) hull_.emplace(nodes_, heights);
  }

  double value(std::span<const double> x) const override {
    return hull_ ? sign_ * hull_->value(shares_of(x)) : undefined;
  }

  /// The block less any affine function is furthest out at a vertex.
  std::optional<LinearForm> tangent(std::span<const double> x) const override {
    if (!exact_ || !hull_) return std::nullopt;
    const std::vector<double> slopes = hull_->facet_at(shares_of(x)).slopes;
    LinearForm form;
    for (std::size_t i = 0; i < slopes.size(); ++i) {
      form.terms.push_back({block_.axes[i], sign_ * slopes[i] / box_[block_.axes[i]].width()});
    }
    Interval rest = Interval::none();
    Box vertex = box_;
    for (const Point& node : nodes_) {
      for (std::size_t i = 0; i < node.size(); ++i) {
        vertex[block_.axes[i]] = coordinate(block_.axes[i], node[i]);
      }
      rest = hull(rest, block_.f.value(vertex) - form.value(vertex));
    }
    form.constant = sign_ > 0 ? rest.lo : rest.hi;
    return form;
  }

  std::vector<Point> contacts(std::span<const double> x) const override {
    if (!hull_) return {};
    std::vector<Point> found;
    for (const std::size_t k : hull_->contacts(shares_of(x))) {
      Point& point = found.emplace_back(nodes_[k]);
      for (std::size_t i = 0; i < point.size(); ++i)
        point[i] = coordinate(block_.axes[i], point[i]);
    }
    return found;
  }

 private:
  double coordinate(std::size_t j, double share) const {
    return nearest(box_[j], box_[j].lo * (1 - share) + box_[j].hi * share);
  }

  const Point& shares_of(std::span<const double> x) const {
    shares_.clear();
    for (const std::size_t j : block_.axes)
      shares_.push_back((x[j] - box_[j].lo) / box_[j].width());
    return shares_;
  }

  Block block_;
  Box box_;
  double sign_;
  bool exact_;
  std::vector<Point> nodes_;  // In shares of the box.
  std::optional<LowerHull> hull_;
  mutable Point shares_;
};

}  // namespace

std::unique_ptr<BlockEnvelope> own_envelope(const Block& block, const Subject& subject, Side side) {
  return std::make_unique<OwnEnvelope>(block, subject, side);
}

std::unique_ptr<BlockEnvelope> curve_envelope(const Block& block, const Box& box, Side side) {
  return std::make_unique<CurveEnvelope>(block, box, side);
}

std::unique_ptr<BlockEnvelope> grid_envelope(const Block& block, const Box& box, Side side,
                                             std::size_t cells) {
  return std::make_unique<GridEnvelope>(block, box, side, cells);
}

}  // namespace cota
