#pragma once

#include <cstddef>
#include <unordered_map>

#include "cota/expression.hpp"
#include "io/nl/header.hpp"

namespace cota {

/// Reads the expressions of one `.nl` file, which are in prefix order, without recursion.
class NlExpressions {
 public:
  NlExpressions(NlScanner& scanner, const NlHeader& header, ExprGraph& graph)
      : scanner_(scanner), header_(header), graph_(graph) {}

  Expr read();
  /// Reads the number of a variable, or of a defined variable.
  Expr read_variable();
  void define(std::size_t number, Expr value);
  /// Throws InputError once the file has held too many.
  void count_symbol();

 private:
  struct Pending;

  Expr read_leaf(char letter);
  Pending read_operator(const Pending* parent);
  void add_operand(Pending& pending, Expr operand);
  [[noreturn]] void refuse(std::int64_t code) const;

  NlScanner& scanner_;
  const NlHeader& header_;
  ExprGraph& graph_;
  std::unordered_map<std::size_t, Expr> defined_;
  std::size_t symbols_ = 0;
};

}  // namespace cota
