#pragma once

#include <optional>

#include "search/node.hpp"

namespace cota {

/// The width of `range` as a share of the width that it began with, or of its own size if that
/// had no end. It is 1 for a range that still has none.
double share_left(Interval range, Interval original);

/// Splits a column's range near `wish`, but never so near an end that a child gains nothing.
/// A range with no end, or of many orders of magnitude, is split on a logarithmic scale.
/// None if floating point has nothing left to split.
std::optional<Split> split_near(std::size_t column, Interval range, bool integer,
                                std::optional<double> wish, Branched::Reason reason);

}  // namespace cota
