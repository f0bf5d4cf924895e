#pragma once

#include "estimators/composition.hpp"

namespace cota {

/// The planes of `planes.hpp` that bound the defined column on one side, solved for that column.
std::vector<LinearForm> solved_planes(const Definition& definition, Side side, const Box& ranges);

/// Those planes, a curve's envelope, and the column's own range.
Inequalities mccormick_rule(const Definition& definition, Side side, const Box& ranges);

}  // namespace cota
