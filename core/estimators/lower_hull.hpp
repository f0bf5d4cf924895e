#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "cota/interval.hpp"

namespace cota {

/// The convex envelope of finitely many points with heights. At x it is the linear program
///
///     minimise sum of w_k h_k   subject to   sum of w_k (1, v_k) = (1, x),  w >= 0.
///
/// A surface asks for thousands of neighbouring x in each frame, and a call to the LP engine costs
/// as much as a hundred of these pivots. So this is a dual simplex method of its own, which stays
/// on one facet until x leaves it. It keeps that state: give each thread a copy.
class LowerHull {
 public:
  /// The coordinates are of order 1, and the heights are finite.
  LowerHull(const std::vector<Point>& points, std::vector<double> heights);

  struct Facet {
    double constant = 0;
    std::vector<double> slopes;
  };

  /// The plane of the facet over `x`. Beyond the points, that of a facet at the edge.
  const Facet& facet_at(std::span<const double> x) const;
  double value(std::span<const double> x) const;

  /// The points that span the facet over `x`.
  std::vector<std::size_t> contacts(std::span<const double> x) const;

 private:
  void restart() const;
  double weight(std::size_t row, std::span<const double> x) const;
  bool pivot(std::size_t row, double direction) const;
  void walk_to(std::span<const double> x) const;

  std::size_t size_;             // Of the basis: the dimension plus one.
  std::vector<double> columns_;  // (1, v_k) for each point.
  std::vector<double> heights_;
  std::vector<double> costs_;  // The heights from 0, with ties broken.
  mutable std::vector<std::size_t> basis_;
  mutable std::vector<double> inverse_;
  mutable std::vector<double> reduced_costs_;
  mutable std::vector<double> pivot_row_;
  mutable std::size_t pivots_ = 0;
  mutable Facet facet_;
};

}  // namespace cota
