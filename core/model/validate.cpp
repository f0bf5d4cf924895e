#include "model/validate.hpp"

#include <cmath>

#include "support/phrase.hpp"

namespace cota {

void validate(const Model& model) {
  const auto check_expression = [&](Expr expr) {
    if (index(expr) >= model.graph.size()) {
      throw InputError(phrase("the model uses an expression that is not in its graph"));
    }
  };
  const auto check_range = [](Interval range, const std::string& owner) {
    if (std::isnan(range.lo) || std::isnan(range.hi)) {
      throw InputError(phrase("a bound of '%1' is not a number", owner));
    }
  };
  check_expression(model.objective);
  for (const Constraint& constraint : model.constraints) {
    check_expression(constraint.body);
    check_range(constraint.sides, constraint.name);
  }
  for (const Variable& variable : model.variables) check_range(variable.bounds, variable.name);
  for (std::uint32_t i = 0; i < model.graph.size(); ++i) {
    const ExprNode& node = model.graph[Expr{i}];
    if (node.op == Op::Variable && node.variable >= model.variables.size()) {
      throw InputError(phrase("an expression uses variable number %1, but the model has only %2",
                              node.variable, model.variables.size()));
    }
  }
}

}  // namespace cota
