#pragma once

#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "model/column_table.hpp"

namespace cota {

/// Which products of two columns have a column of their own.
class ProductIndex {
 public:
  explicit ProductIndex(const StandardForm& form);

  std::optional<std::size_t> find(std::size_t x, std::size_t y) const;

  /// The columns by which `x` is multiplied somewhere, in increasing order.
  const std::vector<std::size_t>& partners(std::size_t x) const { return partners_[x]; }

 private:
  void add(std::size_t x, std::size_t y, std::size_t product);

  std::map<std::pair<std::size_t, std::size_t>, std::size_t> products_;
  std::vector<std::vector<std::size_t>> partners_;
};

/// A linear row and a column to multiply it by: the reformulation step of Sherali and Adams's RLT.
struct RowProduct {
  StandardRow row;
  std::size_t factor = 0;
  std::vector<std::optional<std::size_t>> products;  ///< For each term, if it has a column.
  std::size_t missing = 0;
};

/// The products of a row, or a linear definition, with a column that use columns already there.
std::vector<RowProduct> row_products(const StandardForm& form);

/// Adds to `rows` the products of equations that need no new product. They hold on any box.
void add_equation_products(ColumnTable& table, std::vector<StandardRow>& rows);

}  // namespace cota
