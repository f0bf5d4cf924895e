#pragma once

#include <array>
#include <optional>
#include <span>

#include "model/envelope.hpp"
#include "model/standard_form.hpp"

// Linear inequalities that hold wherever one definition of a standard form does, on given ranges.
// All are rounded outward.

namespace cota {

/// The first term is the defined column's, or the numerator's for a ratio.
struct Plane {
  std::array<LinearTerm, 3> storage{};
  std::size_t size = 0;
  Interval sides =
      Interval::whole();  ///< The whole line if there is no such plane on these ranges.

  std::span<const LinearTerm> terms() const { return {storage.data(), size}; }
  bool exists() const { return sides != Interval::whole(); }
};

/// McCormick's plane for w = x*y through the corner (a, b). It follows from the sign of
/// (x - a)(y - b) on the box: under at the lower left and upper right corners, over at the others.
Plane mccormick_plane(std::size_t w, Product p, double a, double b, Side side);

/// How many planes `planes_of` gives, whatever the ranges. Each keeps its place from box to box.
std::size_t plane_count(const Definition& definition);

using Planes = std::array<Plane, 6>;

/// McCormick's planes for a product or a ratio; a secant, and tangents at the ends and the middle,
/// for a curve. `integer` says which columns are whole numbers, and may be empty.
Planes planes_of(const Definition& definition, std::span<const Interval> ranges,
                 const std::vector<bool>& integer = {});

/// The plane on that side that is tightest at `point`, if `planes_of` may have missed it.
Plane tangent_plane(const Definition& definition, Side side, std::span<const Interval> ranges,
                    std::span<const double> point, const std::vector<bool>& integer = {});

}  // namespace cota
