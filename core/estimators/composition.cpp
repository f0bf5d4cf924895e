#include "estimators/composition.hpp"

#include <cmath>
#include <utility>

#include "numeric/interval.hpp"

namespace cota {
namespace {

constexpr std::array<Side, 2> both_sides = {Side::Under, Side::Over};

template <class T>
struct Sided {
  T under{};
  T over{};

  T& operator[](Side side) { return side == Side::Under ? under : over; }
  const T& operator[](Side side) const { return side == Side::Under ? under : over; }
};

/// The side of its column that a term draws on, when the sum is estimated on `side`.
Side drawn_side(const LinearTerm& term, Side side) {
  return term.coefficient.lo + term.coefficient.hi >= 0 ? side : opposite(side);
}

class LinearInequality final : public Inequality {
 public:
  LinearInequality(LinearForm form, Side side) : form_(std::move(form)), side_(side) {}

  double value(std::span<const Interval> estimates) const override {
    double sum = end_of(form_.constant, side_);
    for (const LinearTerm& term : form_.terms) {
      const double slope = (term.coefficient.lo + term.coefficient.hi) / 2;
      if (slope != 0) sum += slope * end_of(estimates[term.column], drawn_side(term, side_));
    }
    return sum;
  }

  std::optional<LinearForm> tangent(std::span<const Interval> /*estimates*/) const override {
    return form_;
  }

 private:
  LinearForm form_;
  Side side_;
};

class Composition final : public Estimator {
 public:
  Composition(const Model& model, const Box& box, Rule rule) : form_(standard_form(model, box)) {
    // The objective becomes the last column.
    form_.first_definition.push_back(form_.definitions.size());
    form_.definitions.push_back({form_.columns(), form_.objective});
    form_.ranges.push_back(form_.objective.value(form_.ranges));
    for (const Definition& definition : form_.definitions) {
      Sided<Inequalities>& known = inequalities_.emplace_back();
      for (const Side side : both_sides) {
        if (const auto* sum = std::get_if<LinearForm>(&definition.formula)) {
          known[side].add(*sum, side);
          known[side].borrowed = true;
        } else {
          known[side] = rule(definition, side, form_.ranges);
        }
        convex_ = convex_ && known[side].convex;
      }
    }
    find_sides();
  }

  double value(Side side, std::span<const double> x) const override {
    if (!has_side_[side]) return no_estimate(side);
    const bool known = !raw_.empty() && std::equal(x.begin(), x.end(), raw_.begin());
    if (!known) sweep(x);
    return end_of(raw_.back(), side);
  }

  std::optional<Support> support(Side side, std::span<const double> x) const override;
  bool is_convex() const override { return convex_; }

 private:
  /// A sum takes its terms as they are, and anything else takes them within their ranges.
  const Box& operands_of(const Definition& definition) const {
    return definition.is_linear() ? raw_ : clipped_;
  }

  void find_sides();
  void sweep(std::span<const double> x) const;
  std::optional<LinearForm> best_tangent(std::size_t d, Side side) const;

  StandardForm form_;
  std::vector<Sided<Inequalities>> inequalities_;  // For each definition.
  Sided<bool> has_side_;
  bool convex_ = true;
  mutable Box raw_;  // Each column's estimates at the last point.
  mutable Box clipped_;
};

void Composition::find_sides() {
  std::vector<Sided<bool>> own(form_.columns());
  for (std::size_t d = 0; d < form_.definitions.size(); ++d) {
    const Definition& definition = form_.definitions[d];
    for (const Side side : both_sides) {
      bool found = !inequalities_[d][side].borrowed;
      if (const auto* sum = std::get_if<LinearForm>(&definition.formula)) {
        for (const LinearTerm& term : sum->terms) found |= own[term.column][drawn_side(term, side)];
      } else {
        for (const std::size_t c : definition.operands()) found |= own[c].under || own[c].over;
      }
      own[definition.result][side] = found;
    }
  }
  has_side_ = own.back().under || own.back().over ? own.back() : Sided<bool>{true, true};
}

void Composition::sweep(std::span<const double> x) const {
  raw_.assign(x.begin(), x.end());
  clipped_ = raw_;
  for (std::size_t d = 0; d < form_.definitions.size(); ++d) {
    const Box& operands = operands_of(form_.definitions[d]);
    Interval estimate = Interval::whole();
    // A NaN is no information, and loses these comparisons.
    for (const auto& under : inequalities_[d].under.all) {
      estimate.lo = std::max(estimate.lo, under->value(operands));
    }
    for (const auto& over : inequalities_[d].over.all) {
      estimate.hi = std::min(estimate.hi, over->value(operands));
    }
    const Interval range = form_.ranges[form_.definitions[d].result];
    raw_.push_back(estimate);
    clipped_.emplace_back(std::max(range.lo, estimate.lo), std::min(range.hi, estimate.hi));
  }
}

std::optional<LinearForm> Composition::best_tangent(std::size_t d, Side side) const {
  const Box& operands = operands_of(form_.definitions[d]);
  std::optional<LinearForm> best;
  double tightest = -infinity;
  for (const auto& inequality : inequalities_[d][side].all) {
    const double value = sign_of(side) * inequality->value(operands);
    if (!(value > tightest)) continue;
    if (std::optional<LinearForm> tangent = inequality->tangent(operands)) {
      best = std::move(tangent);
      tightest = value;
    }
  }
  return best;
}

/// From the last column to the first, replaces each by the tangent that gave its estimate. All the
/// while, sign * subject >= rest + sum of weight * sign of its side * column, with weights >= 0.
std::optional<Support> Composition::support(Side side, std::span<const double> x) const {
  if (!has_side_[side]) return std::nullopt;
  sweep(x);
  std::vector<Sided<double>> weights(form_.columns());
  weights.back()[side] = 1;
  LinearForm rest;
  const auto pass_on = [&](const LinearTerm& term, const Box& operands) {
    const std::size_t c = term.column;
    const Side drawn = drawn_side(term, Side::Under);
    const bool at_range = end_of(operands[c], drawn) != end_of(raw_[c], drawn);
    if (c < form_.variables) return rest.terms.push_back(term);
    if (at_range) {
      rest.constant += term.coefficient * form_.ranges[c];
      return;
    }
    // The weight stays one number, and what rounding leaves over is bounded on the column's range.
    double& weight = weights[c][drawn];
    const Interval total = weight + sign_of(drawn) * term.coefficient;
    weight = std::max(0.0, midpoint(total));
    rest.constant += sign_of(drawn) * (total - weight) * form_.ranges[c];
  };
  for (std::size_t d = form_.definitions.size(); d-- > 0;) {
    const Definition& definition = form_.definitions[d];
    for (const Side part : both_sides) {
      const double weight = weights[definition.result][part];
      if (weight == 0) continue;
      std::optional<LinearForm> tangent = best_tangent(d, part);
      if (!tangent) tangent = LinearForm{.constant = form_.ranges[definition.result]};
      tangent->scale(sign_of(part) * weight);
      rest.constant += tangent->constant;
      for (const LinearTerm& term : tangent->terms) pass_on(term, operands_of(definition));
    }
  }
  rest.scale(sign_of(side));
  return support_from(rest, side, form_.ranges);
}

}  // namespace

void Inequalities::add(LinearForm form, Side side) {
  all.push_back(std::make_unique<LinearInequality>(std::move(form), side));
}

std::unique_ptr<Estimator> compose(const Model& model, const Box& box, Rule rule) {
  return std::make_unique<Composition>(model, box, rule);
}

}  // namespace cota
