#pragma once

#include <functional>
#include <string>
#include <vector>

#include "model/column_table.hpp"

// Tools for a method that needs a standard form of a shape of its own, and refuses what has none.

namespace cota {

/// Says what a nonlinear formula equals, as a sum of columns that it may add to the table.
using RewritingRule = std::function<LinearForm(const Formula&, ColumnTable&)>;

/// The same problem with every nonlinear formula passed through `rule`. A column that has several
/// definitions keeps its last. Sums are multiplied out, and unused columns stay.
StandardForm rewritten(const StandardForm& form, const RewritingRule& rule);

/// A sum with each column that is defined as a sum replaced by its terms.
LinearForm multiplied_out(const StandardForm& form, const LinearForm& sum);

/// Which way a column's error would flatter a point, so that a relaxation must prevent it.
struct NeededSides {
  bool under = false;  ///< It needs an estimator from below.
  bool over = false;
};

/// For each column, by its first definition. In x^2 + y <= 1, the square needs none from above.
std::vector<NeededSides> needed_sides(const StandardForm& form);

/// An error placed at the objective, or else at the first constraint, that uses `column`.
Diagnostic fault_at(const Model& model, const StandardForm& form, std::size_t column,
                    std::string cause, std::string mend = {});

/// A sum of columns as a formula in the model's variables.
std::string describe_sum(const StandardForm& form, const LinearForm& sum, const Model& model);

}  // namespace cota
