#pragma once

#include <vector>

#include "cota/model.hpp"
#include "model/operation.hpp"

namespace cota {

/// The value at `x` of each node of the model's graph, computed just as it is written.
inline std::vector<double> node_values(const Model& model, const Point& x) {
  std::vector<double> values;
  for (std::uint32_t i = 0; i < model.graph.size(); ++i) {
    const ExprNode& node = model.graph[Expr{i}];
    if (arity(node.op) == 0) {
      values.push_back(node.op == Op::Constant ? node.value : x[node.variable]);
    } else {
      const double right = arity(node.op) == 2 ? values[index(node.right)] : 0;
      values.push_back(operate(node.op, values[index(node.left)], right));
    }
  }
  return values;
}

}  // namespace cota
