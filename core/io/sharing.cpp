#include "io/sharing.hpp"

#include <algorithm>

namespace cota {
namespace {

/// Repeating a part of this many symbols reads better than naming it.
constexpr std::size_t longest_repeated = 24;

std::vector<int> count_uses(const Model& model) {
  std::vector<int> uses(model.graph.size());
  ++uses[index(model.objective)];
  for (const Constraint& constraint : model.constraints) ++uses[index(constraint.body)];
  for (auto i = static_cast<std::uint32_t>(uses.size()); i-- > 0;) {
    const ExprNode& node = model.graph[Expr{i}];
    if (uses[i] > 0 && arity(node.op) > 0) ++uses[index(node.left)];
    if (uses[i] > 0 && arity(node.op) > 1) ++uses[index(node.right)];
  }
  return uses;
}

bool is_sum(Op op) { return op == Op::Add || op == Op::Subtract; }
bool is_product(Op op) { return op == Op::Multiply || op == Op::Divide; }

}  // namespace

std::vector<bool> parts_to_name(const Model& model, int deepest) {
  struct Extent {
    std::size_t symbols = 1;
    int depth = 0;
  };
  const std::vector<int> uses = count_uses(model);
  std::vector<Extent> extents(uses.size());
  std::vector<bool> named(uses.size());
  for (std::uint32_t i = 0; i < uses.size(); ++i) {
    const ExprNode& node = model.graph[Expr{i}];
    if (uses[i] == 0 || arity(node.op) == 0) continue;
    const Extent left = extents[index(node.left)];
    const Extent right = arity(node.op) == 2 ? extents[index(node.right)] : Extent{0, 0};
    const bool runs_on =
        is_sum(node.op) || (is_product(node.op) && is_product(model.graph[node.left].op));
    const Extent whole{1 + left.symbols + right.symbols,
                       std::max(left.depth + (runs_on ? 0 : 1), right.depth + 1)};
    named[i] = whole.depth > deepest || (uses[i] > 1 && whole.symbols > longest_repeated);
    if (!named[i]) extents[i] = whole;
  }
  return named;
}

}  // namespace cota
