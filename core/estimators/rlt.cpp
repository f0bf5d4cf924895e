// The least value that the bound-factor LP allows at a point: the variables are fixed there, and
// the columns of the higher monomials move. The LP does not change when the box is stretched to
// [-1, 1]^n, and there its numbers are small whole ones, so that is where it is built.

#include <algorithm>
#include <array>

#include "estimators/bound_factors.hpp"
#include "estimators/table.hpp"
#include "lp/proof.hpp"
#include "model/formula.hpp"
#include "model/function.hpp"
#include "numeric/interval.hpp"
#include "support/phrase.hpp"

namespace cota {
namespace {

/// The bound factors imply this range for every monomial.
constexpr Interval unit_range{-1, 1};
constexpr double most_bound_factors = 5000;
/// Beyond this, binomial coefficients swamp the simplex method's tolerances.
constexpr std::size_t highest_degree = 16;

/// The subject in t, where x = centre + radius * t.
struct OnUnitBox {
  explicit OnUnitBox(const Subject& subject) {
    std::vector<Polynomial> substitutes(subject.box.size());
    const Function f(subject.model.graph, subject.expr);
    for (const std::size_t j : f.variables()) {
      const Interval range = subject.box[j];
      const double radius = magnitude(range - midpoint(range));
      substitutes[j] = Polynomial(midpoint(range), radius, variables.size());
      if (radius == 0) continue;
      variables.push_back(j);
      radii.push_back(radius);
    }
    polynomial = expand(subject.model.graph, subject.expr, substitutes);
  }

  /// A variable that appears only on its own needs no products.
  std::vector<std::size_t> multiplied() const {
    std::vector<bool> seen(variables.size());
    for (const auto& term : polynomial->terms()) {
      for (const std::size_t t : term.first) seen[t] = seen[t] || term.first.size() > 1;
    }
    std::vector<std::size_t> found;
    for (std::size_t t = 0; t < seen.size(); ++t) {
      if (seen[t]) found.push_back(t);
    }
    return found;
  }

  std::vector<std::size_t> variables;  // The model's, for each t.
  std::vector<double> radii;
  std::optional<Polynomial> polynomial;
};

class RltEstimator final : public Estimator {
 public:
  explicit RltEstimator(const Subject& subject) : unit_(subject), box_(subject.box) {
    const Box cube(unit_.variables.size(), unit_range);
    MonomialColumns columns(cube.size());
    std::vector<LpRow> rows;
    for (const Monomial& monomial : monomials_of_degree(
             unit_.multiplied(), std::max<std::size_t>(1, unit_.polynomial->degree()))) {
      for (const BoundProduct& product : bound_products(monomial)) {
        rows.push_back(columns.linearize(expand(product, cube), {0, infinity}));
      }
    }
    const LpRow objective = columns.linearize(*unit_.polynomial, 0);
    constant_ = -objective.sides;
    // One LP for each side, so that each keeps its basis from point to point.
    for (const Side side : {Side::Under, Side::Over}) {
      LinearProgram& lp =
          programs_.emplace_back(Box(columns.monomials().size(), unit_range), LpEngine::Dense);
      for (const LpRow& row : rows) lp.add_row(row.terms, row.sides);
      LinearForm turned{objective.terms};
      turned.scale(sign_of(side));
      lp.set_objective(turned.terms);
    }
  }

  double value(Side side, std::span<const double> x) const override {
    LinearProgram& lp = fixed_at(side, x);
    if (lp.solve() != LpStatus::Optimal) return no_estimate(side);
    return sign_of(side) * lp.value() + midpoint(constant_);
  }

  /// The duals prove a bound that is linear in the fixed columns.
  std::optional<Support> support(Side side, std::span<const double> x) const override {
    LinearProgram& lp = fixed_at(side, x);
    if (lp.solve() != LpStatus::Optimal) return std::nullopt;
    const DualProof proof = dual_proof(lp, lp.objective());
    LinearForm plane{.constant = proof.rows};
    for (std::size_t c = 0; c < proof.reduced_costs.size(); ++c) {
      if (c >= unit_.variables.size()) {
        plane.constant += proof.reduced_costs[c] * unit_range;
        continue;
      }
      const Interval slope = proof.reduced_costs[c] / unit_.radii[c];
      plane.terms.push_back({unit_.variables[c], slope});
      plane.constant -= slope * midpoint(box_[unit_.variables[c]]);
    }
    plane.scale(sign_of(side));
    plane.constant += constant_;
    return support_from(plane, side, box_);
  }

  double effort() const override {
    return static_cast<double>(programs_[0].rows().size() * programs_[0].columns().size());
  }

 private:
  LinearProgram& fixed_at(Side side, std::span<const double> x) const {
    LinearProgram& lp = programs_[static_cast<std::size_t>(side)];
    for (std::size_t t = 0; t < unit_.variables.size(); ++t) {
      const std::size_t j = unit_.variables[t];
      lp.set_column(t, nearest(unit_range, (x[j] - midpoint(box_[j])) / unit_.radii[t]));
    }
    return lp;
  }

  OnUnitBox unit_;
  Box box_;
  Interval constant_;
  mutable std::vector<LinearProgram> programs_;
};

Refusal rlt_refusal(const Subject& subject) {
  if (const std::optional<Expr> part = first_non_polynomial(subject.model.graph, subject.expr)) {
    return phrase("it needs a polynomial, and %1 is not one", formula(subject.model, *part));
  }
  const OnUnitBox unit(subject);
  if (!unit.polynomial) return phrase("the polynomial is too large to multiply out");
  const std::size_t degree = unit.polynomial->degree();
  if (degree > highest_degree) {
    return phrase("the polynomial has degree %1, and the limit is %2", degree, highest_degree);
  }
  const double count = count_bound_products(unit.multiplied().size(), degree);
  if (count <= most_bound_factors) return std::nullopt;
  return phrase("it would need %1 bound factors, and the limit is %2", readable(count, 9),
                most_bound_factors);
}

std::unique_ptr<Estimator> make_rlt(const Subject& subject, const EstimatorSettings& /*settings*/) {
  return std::make_unique<RltEstimator>(subject);
}

}  // namespace

EstimatorKind rlt_estimator() {
  return {.name = "rlt",
          .summary = translatable("The least value that the products of bound factors allow"),
          .refusal = rlt_refusal,
          .make = make_rlt};
}

}  // namespace cota
