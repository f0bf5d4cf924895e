#include "model/curve_finder.hpp"

#include <algorithm>
#include <map>

#include "model/composite_curve.hpp"

namespace cota {
namespace {

constexpr std::size_t most_steps = 200;

/// The definitions that lead from `base` to `column`, in order; none if there are too many.
std::vector<Definition> steps_between(std::size_t base, std::size_t column,
                                      const StandardForm& form) {
  std::set<std::size_t> pending = {column};
  std::vector<Definition> steps;
  while (*pending.rbegin() != base) {
    if (steps.size() == most_steps) return {};
    steps.push_back(form.definition_of(*pending.rbegin()));
    pending.erase(steps.back().result);
    for (const std::size_t operand : steps.back().operands()) pending.insert(operand);
  }
  std::reverse(steps.begin(), steps.end());
  return steps;
}

}  // namespace

std::size_t CurveFinder::base_of(std::size_t column) {
  const StandardForm& form = table_.form();
  for (std::size_t c = bases_.size(); c <= column; ++c) {
    const std::vector<std::size_t> operands =
        c < form.variables ? std::vector<std::size_t>() : form.definition_of(c).operands();
    const bool shared = !operands.empty() && CompositeCurve::can_hold(form.definition_of(c)) &&
                        std::all_of(operands.begin(), operands.end(), [&](std::size_t operand) {
                          return bases_[operand] == bases_[operands[0]];
                        });
    bases_.push_back(shared ? bases_[operands[0]] : c);
  }
  return bases_[column];
}

void CurveFinder::gather_curves(LinearForm& sum) {
  std::map<std::size_t, LinearForm> groups;
  for (const LinearTerm& term : sum.terms) groups[base_of(term.column)].terms.push_back(term);
  std::vector<std::size_t> gathered;
  std::vector<LinearTerm> replacements;
  for (const auto& [base, group] : groups) {
    const std::size_t nonlinear = group.terms.size() - (group.terms[0].column == base ? 1 : 0);
    // Adding a straight line changes no envelope, but it does change a range without end.
    const bool endless = !table_.form().ranges[base].finite();
    if (nonlinear >= 2 || (group.terms.size() == 2 && (endless || groups.size() == 1))) {
      for (const LinearTerm& term : group.terms) gathered.push_back(term.column);
      replacements.push_back({table_.column(group), 1});
      if (groups.size() > 1) restate_as_curve(replacements.back().column);
    } else if (groups.size() > 1) {
      for (const LinearTerm& term : group.terms) restate_as_curve(term.column);
    }
  }
  replace_terms(sum, std::move(gathered), replacements);
}

void CurveFinder::restate_as_curve(std::size_t column) {
  const std::size_t base = base_of(column);
  if (base == column || !looked_at_.insert(column).second) return;
  std::vector<Definition> steps = steps_between(base, column, table_.form());
  const auto nonlinear = std::count_if(steps.begin(), steps.end(),
                                       [](const Definition& step) { return !step.is_linear(); });
  const bool rejoins = std::any_of(steps.begin(), steps.end(), [](const Definition& step) {
    return step.operands().size() > 1;
  });
  if (nonlinear == 0 || (nonlinear == 1 && !rejoins)) return;
  auto curve =
      std::make_shared<const CompositeCurve>(base, std::move(steps), table_.form().ranges[base]);
  if (curve->is_mapped()) table_.restate(column, Composed{std::move(curve), base});
}

}  // namespace cota
