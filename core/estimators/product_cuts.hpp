#pragma once

#include <vector>

#include "estimators/linearization.hpp"
#include "model/products.hpp"

namespace cota {

/// Cuts that tie several products together, which McCormick's planes treat one by one.
class ProductCuts {
 public:
  explicit ProductCuts(const StandardForm& form);

  /// Each adds the cuts of its kind that the last solution breaks, and returns how many.
  int add_row_products(Linearization& relaxation) const;
  int add_square_cuts(Linearization& relaxation) const;

 private:
  /// Columns whose squares and products all have columns.
  struct Clique {
    std::vector<std::size_t> members;
    std::vector<std::size_t> products;  // A square matrix, row by row.
  };

  void find_cliques(const StandardForm& form);
  static bool separate(const Clique& clique, Linearization& relaxation);

  std::vector<RowProduct> row_products_;
  std::vector<Clique> cliques_;
};

}  // namespace cota
