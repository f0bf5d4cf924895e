#pragma once

#include <set>
#include <vector>

#include "model/column_table.hpp"

namespace cota {

/// Finds the subexpressions that depend on just one column. Relaxed operation by operation,
/// x^4 - 3x^2 loses much; as one curve it has an exact envelope.
class CurveFinder {
 public:
  explicit CurveFinder(ColumnTable& table) : table_(table) {}

  /// The earliest column of which `column` is a function alone; perhaps itself.
  std::size_t base_of(std::size_t column);

  /// Replaces the terms of `sum` that share a base by one column, where they make a useful curve.
  void gather_curves(LinearForm& sum);

  /// Adds a Composed definition of the column, if it would tell more than the steps do.
  void restate_as_curve(std::size_t column);

 private:
  ColumnTable& table_;
  std::vector<std::size_t> bases_;
  std::set<std::size_t> looked_at_;
};

}  // namespace cota
