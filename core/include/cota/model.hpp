#pragma once

#include <string>
#include <vector>

#include "cota/error.hpp"
#include "cota/expression.hpp"
#include "cota/interval.hpp"

namespace cota {

enum class Sense { Minimize, Maximize };

struct Variable {
  std::string name;
  Interval bounds = Interval::whole();  ///< May be empty, which makes the model infeasible.
  bool integer = false;
  Position position;  ///< Its first use.
};

/// `body` must lie within `sides`.
struct Constraint {
  Expr body{};
  Interval sides = Interval::whole();
  std::string name;  ///< Empty if it was given none.
  std::string text;  ///< As it was typed; empty if the format has no such text.
  Position position;
};

/// An optimization problem. A point where the objective or a constraint is undefined is infeasible.
struct Model {
  ExprGraph graph;
  Sense sense = Sense::Minimize;
  Expr objective = graph.constant(0);
  Position objective_position;
  std::vector<Variable> variables;
  std::vector<Constraint> constraints;

  /// The variables' bounds.
  Box box() const;
};

}  // namespace cota
