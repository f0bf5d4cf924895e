#include "search/mccormick_relaxation.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "model/column_table.hpp"
#include "model/model_functions.hpp"
#include "numeric/interval.hpp"
#include "search/blame.hpp"
#include "search/candidates.hpp"
#include "search/visit.hpp"

namespace cota {
McCormickRelaxation::McCormickRelaxation(const Model& model, const StandardForm& form,
                                         McCormickSettings settings)
    : model_(model),
      form_(form),
      settings_(settings),
      linearization_(form, settings.engine),
      propagation_(form),
      nonlinear_(variables_in_nonlinear_terms(form)),
      objective_is_integral_(settings.rounds_bound &&
                             is_integral({form.objective.terms}, form.integer)) {
  if (settings.product_cuts) product_cuts_.emplace(form);
}

Box McCormickRelaxation::plane_ranges(const Node& node) const {
  Box ranges = node.ranges;
  const bool tight = settings_.tight_subexpressions || node.is_part_of_box;
  for (const std::size_t d : form_.first_definition) {
    Interval& range = ranges[form_.definitions[d].result];
    if (tight && node.moved.empty()) break;
    const Interval on_box = form_.definitions[d].value(ranges);
    range = on_box.finite() && !tight ? on_box : intersect(range, on_box);
  }
  return ranges;
}

double McCormickRelaxation::objective_bound(double lp_bound) const {
  if (lp_bound == infinity) return infinity;
  const Interval by_intervals = form_.objective.value(linearization_.lp().columns());
  const double terms = objective_is_integral_ ? std::ceil(lp_bound) : lp_bound;
  return std::max(add_down(terms, form_.objective.constant.lo), by_intervals.lo);
}

bool McCormickRelaxation::add_cuts() {
  const int before = cuts_.total();
  cuts_.tangents += linearization_.add_tangents();
  if (product_cuts_) {
    cuts_.row_products += product_cuts_->add_row_products(linearization_);
    cuts_.squares += product_cuts_->add_square_cuts(linearization_);
  }
  return cuts_.total() > before;
}

/// An unbounded LP may only lack tangents further out. A fence that holds it for a moment shows
/// where.
void McCormickRelaxation::cut_off_rays() {
  LinearProgram& lp = linearization_.lp();
  const Box ranges = lp.columns();
  for (int round = 0; round < 8 && !lp.interrupted() && proven_.status == LpStatus::Unbounded;
       ++round) {
    Box fence(ranges.begin(), ranges.begin() + static_cast<std::ptrdiff_t>(form_.variables));
    for (Interval& range : fence) {
      const double reach = std::exp2(round + 2) * (1 + abs(range).lo);
      if (!range.finite()) range = intersect(range, {-reach, reach});
    }
    fence = form_.lift(fence);
    for (std::size_t c = 0; c < ranges.size(); ++c)
      lp.set_column(c, intersect(ranges[c], fence[c]));
    const LpStatus fenced = lp.solve();
    for (std::size_t c = 0; c < ranges.size(); ++c) lp.set_column(c, ranges[c]);
    if (fenced == LpStatus::Infeasible) continue;
    if (fenced != LpStatus::Optimal || lp.interrupted() || !add_cuts()) return;
    proven_ = solve_and_prove(lp);
  }
}

Estimate McCormickRelaxation::estimate(Node& node, double cutoff) {
  LinearProgram& lp = linearization_.lp();
  cuts_ = {};
  if (node.warm_start) linearization_.restore(*node.warm_start);
  linearization_.set_ranges(plane_ranges(node));
  proven_ = solve_and_prove(lp);
  if (proven_.status == LpStatus::Unbounded && settings_.cut_rounds > 0) cut_off_rays();
  Estimate found{objective_bound(proven_.bound)};
  const int rounds =
      settings_.cut_rounds * (node.depth == 0 && settings_.tight_subexpressions ? 4 : 1);
  for (int round = 0, stalls = 0; proven_.status == LpStatus::Optimal; ++round) {
    found.point = lp.point();
    prices_ = linearization_.shadow_prices();
    if (lp.interrupted() || round == rounds || stalls > (node.depth == 0 ? 2 : 0) ||
        found.bound >= cutoff || !add_cuts())
      break;
    const double before = lp.value();
    proven_ = solve_and_prove(lp);
    found.bound = std::max(found.bound, objective_bound(proven_.bound));
    // Cuts are worth their time while they close a fair share of the gap.
    const double gap = cutoff < infinity ? cutoff - found.bound : 1e-2 * std::abs(found.bound);
    if (!(lp.value() - before > 0.2 * gap)) ++stalls;
  }
  if (found.bound == infinity) found.point.clear();
  if (found.bound < cutoff)
    node.warm_start = std::make_shared<const WarmStart>(linearization_.save());
  if (node.depth == 0 && std::isfinite(found.bound))
    root_bound_ = sign_of(model_.sense) * found.bound;
  return found;
}

double McCormickRelaxation::preview(Node&& child, double cutoff) {
  if (!propagation_.run(child.ranges, child.moved, cutoff)) return cutoff;
  child.moved.clear();
  if (child.warm_start) linearization_.restore(*child.warm_start);
  linearization_.set_ranges(plane_ranges(child));
  return std::min(cutoff, objective_bound(solve_and_prove(linearization_.lp()).bound));
}

std::vector<double> McCormickRelaxation::blame(const Node& node, const Estimate& estimate) {
  return blame_for_errors(form_, node.ranges, estimate.point, prices_,
                          settings_.tight_subexpressions);
}

std::vector<Split> McCormickRelaxation::singular_splits(const Node& node) const {
  return singular_splits_of(form_, node.ranges);
}

/// Structure shows as second definitions of a column, and as rows that state no constraint.
void McCormickRelaxation::tell_reformulation(Visit& visit) const {
  using enum Strengthened::Means;
  std::array<Strengthened, 4> found = {{{Curves}, {Squares}, {Monomials}, {ImpliedRows}}};
  for (const Definition& definition : form_.definitions) {
    if (&definition == &form_.definition_of(definition.result)) continue;
    const bool is_curve = std::holds_alternative<Composed>(definition.formula);
    Strengthened& kind = found[is_curve ? 0 : definition.is_linear() ? 1 : 2];
    if (++kind.count == 1) kind.example = describe(definition.result);
  }
  found.back().count = std::ssize(form_.rows) - std::ssize(model_.constraints);
  for (const Strengthened& kind : found) {
    if (kind.count > 0) visit.tell(kind);
  }
}

/// Without product cuts the few tangents are plain to see, and a step for them would only delay.
void McCormickRelaxation::tell_construction(Visit& visit) const {
  using enum Strengthened::Means;
  for (const Strengthened& kind :
       {Strengthened{Tangents, cuts_.tangents}, Strengthened{RowProducts, cuts_.row_products},
        Strengthened{SquareCuts, cuts_.squares}}) {
    if (product_cuts_ && kind.count > 0) visit.tell(kind);
  }
}

double McCormickRelaxation::effort() const {
  const LinearProgram& lp = linearization_.lp();
  const auto n = static_cast<double>(form_.columns());
  return static_cast<double>(lp.iterations() + 5 * lp.solves()) * n * (n + 100);
}

std::shared_ptr<const LinearRelaxation> McCormickRelaxation::snapshot() const {
  if (!meanings_) {
    std::vector<std::string> formulas;
    for (std::size_t c = form_.variables; c < form_.columns(); ++c) formulas.push_back(describe(c));
    meanings_ = std::make_shared<const std::vector<std::string>>(std::move(formulas));
  }
  std::shared_ptr<LinearRelaxation> shown = linearization_.snapshot(model_.sense);
  shown->meanings = meanings_;
  return shown;
}

std::vector<std::size_t> McCormickRelaxation::binding_constraints() const {
  return linearization_.binding_constraints();
}

std::string McCormickRelaxation::describe(std::size_t column) const {
  return form_.describe(column, model_);
}

std::vector<Statistic> McCormickRelaxation::statistics() const {
  const LinearProgram& lp = linearization_.lp();
  std::vector<Statistic> figures = {
      {"auxiliary_variables", static_cast<double>(form_.columns() - form_.variables)},
      {"lps", static_cast<double>(lp.solves())},
      {"pivots", static_cast<double>(lp.iterations())}};
  if (root_bound_) figures.push_back({"root_bound", *root_bound_});
  return figures;
}

}  // namespace cota
