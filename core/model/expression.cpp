#include "cota/expression.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "cota/error.hpp"
#include "model/operation.hpp"
#include "support/phrase.hpp"
#include "support/random.hpp"

namespace cota {
namespace {

std::uint64_t hash(const ExprNode& node) {
  const std::uint64_t operands = (std::uint64_t{index(node.left)} << 32U) | index(node.right);
  const std::uint64_t rest = std::bit_cast<std::uint64_t>(node.value) +
                             (std::uint64_t{node.variable} << 8U) +
                             static_cast<std::uint64_t>(node.op);
  return Random(Random(operands).bits() ^ rest).bits();
}

}  // namespace

Expr ExprGraph::constant(double value) {
  if (!std::isfinite(value)) throw InputError(phrase("a constant must be finite, not %1", value));
  return intern({.op = Op::Constant, .value = value + 0.0});  // Adding zero turns -0 into 0.
}

Expr ExprGraph::variable(std::size_t number) {
  return intern({.op = Op::Variable, .variable = static_cast<std::uint32_t>(number)});
}

Expr ExprGraph::apply(Op op, Expr operand) {
  if (arity(op) != 1 || index(operand) >= size()) {
    throw InputError(phrase("'%1' needs other operands", name_of(op)));
  }
  if (is_constant(operand)) {
    const double value = operate(op, (*this)[operand].value);
    if (!std::isnan(value)) return constant(value);
  }
  return intern({.op = op, .left = operand});
}

Expr ExprGraph::apply(Op op, Expr left, Expr right) {
  if (arity(op) != 2 || std::max(index(left), index(right)) >= size()) {
    throw InputError(phrase("'%1' needs other operands", name_of(op)));
  }
  if (is_constant(left) && is_constant(right)) {
    const double value = operate(op, (*this)[left].value, (*this)[right].value);
    if (!std::isnan(value)) return constant(value);
  }
  return intern({.op = op, .left = left, .right = right});
}

std::size_t ExprGraph::slot_of(const ExprNode& node) const {
  const std::size_t mask = slots_.size() - 1;
  std::size_t slot = hash(node) & mask;
  while (slots_[slot] != 0 && nodes_[slots_[slot] - 1] != node) slot = (slot + 1) & mask;
  return slot;
}

Expr ExprGraph::intern(const ExprNode& node) {
  if (2 * nodes_.size() >= slots_.size()) {
    slots_.assign(std::max<std::size_t>(16, 2 * slots_.size()), 0);
    for (std::uint32_t i = 0; i < nodes_.size(); ++i) slots_[slot_of(nodes_[i])] = i + 1;
  }
  std::uint32_t& slot = slots_[slot_of(node)];
  if (slot == 0) {
    nodes_.push_back(node);
    slot = static_cast<std::uint32_t>(nodes_.size());
  }
  return Expr{slot - 1};
}

}  // namespace cota
