#pragma once

#include <span>
#include <vector>

#include "cota/expression.hpp"
#include "cota/interval.hpp"

namespace cota {

/// Encloses a function of t, for all t from some number on, as a sum of terms c * t^power
/// in which each c stays within an interval. It is interval arithmetic for limits.
class Growth {
 public:
  struct Term {
    double power = 0;
    Interval coefficient;
  };

  Growth(Interval constant = 0) : Growth({{0, constant}}, 0, 1) {}
  /// `limit` is +1 or -1 if the function is known to tend to infinity in that direction.
  /// The enclosure holds for t >= `from`, which is at least 1.
  Growth(std::vector<Term> terms, int limit, double from);

  /// The same, for a function that is not known to be defined for all large t.
  static Growth unknown();

  bool is_defined() const { return defined_; }
  const std::vector<Term>& terms() const { return terms_; }
  int limit() const { return limit_; }
  double from() const { return from_; }

  /// The whole function as one term.
  Term leading() const;
  Interval range() const;

 private:
  /// What multiplies t^power to give the term.
  Interval in_terms_of(const Term& term, double power) const;

  std::vector<Term> terms_;  // Highest power first.
  int limit_ = 0;
  double from_ = 1;
  bool defined_ = true;
};

Growth operate(Op op, const Growth& a, const Growth& b);

/// An expression along a curve, which gives each variable as a function of t.
Growth growth_of(const ExprGraph& graph, Expr root, std::span<const Growth> curve);

}  // namespace cota
