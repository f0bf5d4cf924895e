#include "model/unboundedness.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "numeric/interval.hpp"

namespace cota {
namespace {

constexpr double large_t = 1e30;

bool within(Interval range, Interval sides) {
  return !range.empty() && sides.lo <= range.lo && range.hi <= sides.hi;
}

class UnboundednessProof {
 public:
  UnboundednessProof(const ModelFunctions& functions, const std::vector<Course>& courses)
      : functions_(functions),
        model_(functions.model),
        courses_(courses),
        locked_(courses.size()),
        settled_(model_.constraints.size()) {
    for (const Course& course : courses)
      curve_.push_back({{{0, course.start}, {course.power, course.speed}}, 0, large_t});
  }

  std::optional<std::vector<Growth>> run();

 private:
  Growth body(std::size_t i) const {
    return growth_of(model_.graph, model_.constraints[i].body, curve_);
  }
  bool holds(std::size_t i) const {
    const Growth value = body(i);
    return value.is_defined() && within(value.range(), model_.constraints[i].sides);
  }
  bool integers_stay_whole() const;
  void settle_standing_rows();
  bool solve_for(std::size_t i, std::size_t place);
  bool settle_equation(std::size_t i);

  const ModelFunctions& functions_;
  const Model& model_;
  const std::vector<Course>& courses_;
  std::vector<Growth> curve_;
  std::vector<bool> locked_;  // Variables that a settled row depends on.
  std::vector<bool> settled_;
};

bool UnboundednessProof::integers_stay_whole() const {
  for (std::size_t j = 0; j < courses_.size(); ++j) {
    const auto [start, speed, power] = courses_[j];
    const bool whole = start == std::floor(start) && speed == std::floor(speed) &&
                       (speed == 0 || (power > 0 && power == std::floor(power)));
    if (model_.variables[j].integer && !whole) return false;
  }
  return true;
}

/// A row whose variables stand still may be met only within rounding, as at any feasible point.
/// The rest of the proof must then hold for all values near theirs, so that it owes nothing to
/// that.
void UnboundednessProof::settle_standing_rows() {
  std::vector<std::size_t> blurred;
  for (std::size_t i = 0; i < settled_.size(); ++i) {
    const std::vector<std::size_t>& variables = functions_.constraints[i].variables();
    const auto stands = [&](std::size_t j) { return courses_[j].speed == 0; };
    if (!std::all_of(variables.begin(), variables.end(), stands)) continue;
    const Growth value = body(i);
    const Interval sides = model_.constraints[i].sides;
    if (!value.is_defined() || !within(value.range(), sides + Interval(-1e-9, 1e-9))) continue;
    if (within(value.range(), sides)) continue;
    settled_[i] = true;
    blurred.insert(blurred.end(), variables.begin(), variables.end());
  }
  for (const std::size_t j : blurred) {
    const Variable& variable = model_.variables[j];
    const double reach = variable.integer ? 0 : 1e-4 * (1 + std::abs(courses_[j].start));
    curve_[j] = intersect(variable.bounds, courses_[j].start + Interval(-reach, reach));
    locked_[j] = true;
  }
}

/// If the row's slope in a variable keeps away from zero, some value of that variable meets it.
bool UnboundednessProof::solve_for(std::size_t i, std::size_t place) {
  const Function& row = functions_.constraints[i];
  const std::size_t j = row.variables()[place];
  Box box;
  for (const Growth& course : curve_) box.push_back(course.range());
  box[j] = Interval::whole();
  std::vector<Interval> slopes(row.variables().size());
  row.gradient(box, slopes);
  if (slopes[place].empty() || slopes[place].contains(0) ||
      row.regularity(box) != Regularity::Smooth)
    return false;
  const Growth before = std::exchange(curve_[j], Growth());
  const Growth lack = operate(Op::Subtract, model_.constraints[i].sides, body(i));
  curve_[j] = operate(Op::Divide, lack, slopes[place]);
  if (curve_[j].is_defined() && within(curve_[j].range(), model_.variables[j].bounds)) return true;
  curve_[j] = before;
  return false;
}

bool UnboundednessProof::settle_equation(std::size_t i) {
  const std::vector<std::size_t>& variables = functions_.constraints[i].variables();
  bool met = holds(i);
  for (const bool standing : {true, false}) {
    for (std::size_t place = variables.size(); !met && place-- > 0;) {
      const std::size_t j = variables[place];
      const bool free =
          !locked_[j] && !model_.variables[j].integer && !model_.variables[j].bounds.finite();
      if (free && (courses_[j].speed == 0) == standing) met = solve_for(i, place);
    }
  }
  for (const std::size_t j : variables) locked_[j] = true;
  settled_[i] = met;
  return met;
}

std::optional<std::vector<Growth>> UnboundednessProof::run() {
  if (!integers_stay_whole()) return std::nullopt;
  settle_standing_rows();
  for (std::size_t i = 0; i < settled_.size(); ++i) {
    if (!settled_[i] && model_.constraints[i].sides.width() == 0 && !settle_equation(i))
      return std::nullopt;
  }
  const Growth objective = growth_of(model_.graph, model_.objective, curve_);
  if (!objective.is_defined() || sign_of(model_.sense) * objective.limit() >= 0)
    return std::nullopt;
  for (std::size_t j = 0; j < curve_.size(); ++j) {
    if (!within(curve_[j].range(), model_.variables[j].bounds)) return std::nullopt;
  }
  for (std::size_t i = 0; i < settled_.size(); ++i) {
    if (!settled_[i] && !holds(i)) return std::nullopt;
  }
  return curve_;
}

}  // namespace

std::optional<std::vector<Growth>> prove_unbounded(const ModelFunctions& functions,
                                                   const std::vector<Course>& courses) {
  return UnboundednessProof(functions, courses).run();
}

}  // namespace cota
