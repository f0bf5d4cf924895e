#pragma once

#include "model/column_table.hpp"

namespace cota {

/// Gives each semidefinite quadratic within `sum` a column, defined both as it was written and as a
/// sum of squares. Term by term, x^2 - 2xy + y^2 looks nonconvex; as (x - y)^2 it is plainly
/// convex.
void gather_squares(LinearForm& sum, ColumnTable& table);

}  // namespace cota
