#pragma once

#include <string>

#include "cota/model.hpp"
#include "cota/steps.hpp"

// Pieces that the sentences of every method use.

namespace cota {

/// The number of the step's node, which is the root if it has none.
inline std::int64_t node_of(const Step& step) { return number(step.node.value_or(NodeId{1})); }

/// "[0, 1.5]", or "[0, ∞)". The ends get enough digits to differ.
std::string range_text(Interval range);

/// "(1.167, 0.5)" or "x = 2"; in many dimensions, just the first few values.
std::string point_text(const Point& point, const Model& model);

/// "0 ≤ x ≤ 5 and y ≥ 1"; in many dimensions, how many there are.
std::string box_text(const Box& box, const Model& model);

/// `value` to so many significant digits, and no nearer to `other`. So what is said to lie between
/// two such numbers does. One that is off a round number only by rounding errors counts as that.
double rounded_away(double value, double other, int digits);

}  // namespace cota
