#pragma once

#include <span>

#include "local/nlp.hpp"

namespace cota {

/// The test for convergence that all the local methods share.
struct KktTest {
  double feasibility = 1e-6;
  double optimality = 1e-6;
  /// Weighs each slope by its variable's size. By its slope alone, -log(x) would seem to have a
  /// minimum far out. Rounding may put the stricter test out of reach where x is truly large.
  bool by_size = true;

  /// How far a differentiated point and its multipliers are from stationarity and complementarity,
  /// relative to the objective's slope. Bounds get the multipliers that suit them best.
  double error(const Nlp& nlp, const Iterate& point, std::span<const double> y) const;

  bool passed(const Nlp& nlp, const Iterate& point, std::span<const double> y) const {
    return nlp.infeasibility(point.c) <= feasibility && error(nlp, point, y) <= optimality;
  }
};

/// The multipliers that leave least of the gradient unexplained, with the right signs, and with a
/// constraint counting for less the further away it is.
Vector least_squares_multipliers(const Nlp& nlp, const Iterate& point);

}  // namespace cota
