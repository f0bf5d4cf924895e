#pragma once

#include "model/column_table.hpp"
#include "model/curve_finder.hpp"

// What follows from seeing products, ratios and powers as monomials in the other columns.

namespace cota {

/// Where a monomial is the product of two others, says so: x*y*z is (x*z)*y as well as (x*y)*z.
void restate_monomials(ColumnTable& table);

/// A product of endless ranges has no estimator, so a sum that holds one gets a second bound from
/// Young's inequality, such as |x*y| <= (x^2 + y^2)/2. That leaves a curve in each variable, whose
/// highest power decides far out. Returns a sum that is at most `sum`, if it holds such a product.
std::optional<LinearForm> separable_minorant(const LinearForm& sum, ColumnTable& table,
                                             CurveFinder& curves);

}  // namespace cota
