#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <span>
#include <vector>

#include "cota/expression.hpp"
#include "cota/interval.hpp"

namespace cota {

/// A product of variables, as their numbers in increasing order: {0, 1, 1} is x0 * x1^2.
using Monomial = std::vector<std::size_t>;

/// A sum of monomials. Each coefficient is an interval, so that expanding loses nothing to
/// rounding.
class Polynomial {
 public:
  Polynomial() = default;
  explicit Polynomial(Interval constant) { add(Monomial(), constant); }
  /// constant + slope * variable.
  Polynomial(Interval constant, Interval slope, std::size_t variable);

  /// No coefficient is exactly zero. The empty monomial holds the constant.
  const std::map<Monomial, Interval>& terms() const { return terms_; }
  std::size_t degree() const;

  void add(const Monomial& monomial, Interval coefficient);
  void add(const Polynomial& other, Interval factor = 1);

  friend Polynomial operator*(const Polynomial& a, const Polynomial& b);

 private:
  std::map<Monomial, Interval> terms_;
};

/// The first part of `root` that is not a sum, a product, a whole power or a division by a
/// constant.
std::optional<Expr> first_non_polynomial(const ExprGraph& graph, Expr root);

/// Multiplies `root` out. Variable j becomes `substitutes[j]`, if any are given. None if it is no
/// polynomial, or if the work would be out of all proportion to a linear program that could use it.
std::optional<Polynomial> expand(const ExprGraph& graph, Expr root,
                                 std::span<const Polynomial> substitutes = {});

/// The range of a monomial on a box.
Interval range_of(const Monomial& monomial, const Box& box);

}  // namespace cota
