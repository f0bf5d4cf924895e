#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace cota {

// clang-format off
enum class Op : std::uint8_t {
  Constant, Variable,
  Add, Subtract, Multiply, Divide, Power, Min, Max,
  Negate, Sqrt, Exp, Log, Log10, Sin, Cos, Tan, Tanh, Abs, Step,
};
// clang-format on

/// The number of operands: 0, 1 or 2.
constexpr int arity(Op op) { return op <= Op::Variable ? 0 : op <= Op::Max ? 2 : 1; }

/// Names an expression within its graph.
enum class Expr : std::uint32_t {};

constexpr std::size_t index(Expr expr) { return static_cast<std::size_t>(expr); }

struct ExprNode {
  Op op = Op::Constant;
  Expr left{};  ///< The only operand of a function of one argument.
  Expr right{};
  std::uint32_t variable = 0;  ///< For Op::Variable.
  double value = 0;            ///< For Op::Constant.

  friend bool operator==(const ExprNode&, const ExprNode&) = default;
};

/// Expressions as they were written, each distinct subexpression stored once.
///
/// Operands always come before the nodes that use them, so a loop over the indices does the work
/// of a recursion, and no sum is too long for the stack. The only rewriting is that an operation
/// on constants is carried out, where its value is defined and finite.
class ExprGraph {
 public:
  /// Throws InputError unless `value` is finite.
  Expr constant(double value);
  Expr variable(std::size_t number);
  Expr apply(Op op, Expr operand);
  Expr apply(Op op, Expr left, Expr right);

  const ExprNode& operator[](Expr expr) const { return nodes_[index(expr)]; }
  bool is_constant(Expr expr) const { return (*this)[expr].op == Op::Constant; }
  std::size_t size() const { return nodes_.size(); }

 private:
  Expr intern(const ExprNode& node);
  std::size_t slot_of(const ExprNode& node) const;

  std::vector<ExprNode> nodes_;
  std::vector<std::uint32_t> slots_;  // A hash table of node indices plus one; 0 is a free slot.
};

}  // namespace cota
