#include "tighten/monotonicity.hpp"

#include <algorithm>
#include <cmath>

#include "numeric/interval.hpp"

namespace cota {
namespace {

/// A variable in more constraints than this is nearly always held back by one of them.
constexpr std::size_t most_constraints = 3;

}  // namespace

Monotonicity::Monotonicity(const ModelFunctions& functions)
    : functions_(functions), objective_slopes_(functions.objective.variables().size()) {
  if (functions.objective.is_linear()) return;  // The LP sees all that there is to see.
  std::vector<std::vector<std::size_t>> constraints_of(functions.model.variables.size());
  for (std::size_t i = 0; i < functions.constraints.size(); ++i) {
    for (const std::size_t j : functions.constraints[i].variables()) constraints_of[j].push_back(i);
  }
  const auto is_equation = [&](std::size_t i) {
    return functions.model.constraints[i].sides.width() == 0;
  };
  for (std::size_t place = 0; place < objective_slopes_.size(); ++place) {
    const std::vector<std::size_t>& own = constraints_of[functions.objective.variables()[place]];
    if (own.size() <= most_constraints && std::none_of(own.begin(), own.end(), is_equation)) {
      candidates_.push_back({place, own});
    }
  }
}

/// Whether a feasible point stays feasible, as far as this constraint goes, when the variable
/// moves.
bool Monotonicity::is_harmless(std::size_t constraint, std::size_t variable, double direction,
                               std::span<const Interval> box) {
  const Function& body = functions_.constraints[constraint];
  const Interval sides = functions_.model.constraints[constraint].sides;
  const std::vector<std::size_t>& variables = body.variables();
  slopes_.resize(variables.size());
  const Interval range = body.gradient(box, slopes_);
  const auto place =
      std::lower_bound(variables.begin(), variables.end(), variable) - variables.begin();
  const Interval slope = direction * slopes_[place];
  return !slope.empty() && (slope.hi <= 0 || range.hi <= sides.hi) &&
         (slope.lo >= 0 || range.lo >= sides.lo) && body.regularity(box) == Regularity::Smooth;
}

void Monotonicity::tighten(std::span<Interval> box) {
  const Function& objective = functions_.objective;
  objective.gradient(box, objective_slopes_);
  bool known_smooth = false;
  for (const Candidate& candidate : candidates_) {
    const std::size_t j = objective.variables()[candidate.place];
    const Interval slope = sign_of(functions_.model.sense) * objective_slopes_[candidate.place];
    if (slope.empty() || slope.contains(0) || box[j].width() == 0) continue;
    const double direction = slope.lo > 0 ? -1 : 1;
    const double face = direction < 0 ? box[j].lo : box[j].hi;
    if (!std::isfinite(face) || (functions_.model.variables[j].integer && face != std::floor(face)))
      continue;
    if (!known_smooth && objective.regularity(box) != Regularity::Smooth) return;
    known_smooth = true;
    if (std::all_of(candidate.constraints.begin(), candidate.constraints.end(),
                    [&](std::size_t i) { return is_harmless(i, j, direction, box); })) {
      box[j] = face;
    }
  }
}

}  // namespace cota
