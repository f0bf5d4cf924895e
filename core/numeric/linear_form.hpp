#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "cota/interval.hpp"

namespace cota {

/// The true coefficient lies somewhere in the interval.
struct LinearTerm {
  std::size_t column = 0;
  Interval coefficient;

  friend bool operator==(const LinearTerm&, const LinearTerm&) = default;
};

struct LinearForm {
  std::vector<LinearTerm> terms;
  Interval constant;

  /// Sorts the terms, adds up those of one column, and drops those that are exactly zero.
  void normalize();
  void scale(Interval factor);
  void add(const LinearForm& other, Interval factor = 1);

  Interval value(std::span<const Interval> ranges) const;
  double value(std::span<const double> point) const;

  friend bool operator==(const LinearForm&, const LinearForm&) = default;
};

}  // namespace cota
