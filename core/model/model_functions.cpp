#include "model/model_functions.hpp"

#include <algorithm>
#include <cmath>

namespace cota {

double breach(double value, Interval sides) {
  if (!std::isfinite(value)) return infinity;
  return std::max({0.0, sides.lo - value, value - sides.hi});
}

ModelFunctions::ModelFunctions(const Model& source)
    : model(source), objective(source.graph, source.objective) {
  constraints.reserve(model.constraints.size());
  for (const Constraint& constraint : model.constraints) {
    constraints.emplace_back(model.graph, constraint.body);
  }
}

double ModelFunctions::violation(std::span<const double> x) const {
  double worst = 0;
  for (std::size_t j = 0; j < model.variables.size(); ++j) {
    worst = std::max(worst, breach(x[j], model.variables[j].bounds));
  }
  for (std::size_t i = 0; i < constraints.size(); ++i) {
    worst = std::max(worst, breach(constraints[i].value(x), model.constraints[i].sides));
  }
  return worst;
}

}  // namespace cota
