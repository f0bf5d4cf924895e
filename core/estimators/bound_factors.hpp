#pragma once

#include <map>
#include <span>
#include <vector>

#include "lp/linear_program.hpp"
#include "model/polynomial.hpp"

// The reformulation-linearisation technique of Sherali and Tuncbilek. On a box, x - l and u - x are
// never negative, and so is any product of them. Multiplied out, with a new variable for each
// monomial, such a product is a row of a linear program.

namespace cota {

struct BoundFactor {
  std::size_t variable = 0;
  bool upper = false;  ///< u - x, and else x - l.
};

using BoundProduct = std::vector<BoundFactor>;

/// Every monomial of exactly this degree.
std::vector<Monomial> monomials_of_degree(std::span<const std::size_t> variables,
                                          std::size_t degree);

/// The products whose leading monomial is this one.
std::vector<BoundProduct> bound_products(const Monomial& monomial);

/// How many products the monomials of one degree have in all: C(2n + degree - 1, degree).
double count_bound_products(std::size_t variables, std::size_t degree);

/// The box is finite.
Polynomial expand(const BoundProduct& product, const Box& box);

/// Gives each monomial a column. The variables keep their own numbers, and the others follow.
class MonomialColumns {
 public:
  explicit MonomialColumns(std::size_t variables);

  /// The monomial of each column.
  const std::vector<Monomial>& monomials() const { return monomials_; }

  /// The row that says that `polynomial` lies within `sides`. A new monomial gets a new column.
  LpRow linearize(const Polynomial& polynomial, Interval sides);

  /// The range of each column.
  Box ranges(const Box& box) const;

 private:
  std::vector<Monomial> monomials_;
  std::map<Monomial, std::size_t> columns_;
};

}  // namespace cota
