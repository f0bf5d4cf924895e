#pragma once

#include <span>

#include "local/nlp.hpp"

namespace cota {

/// How far a differentiated point and its multipliers are from stationarity and complementarity,
/// relative to the objective's slope. Bounds get the multipliers that suit them best.
double kkt_error(const Nlp& nlp, const Iterate& point, std::span<const double> y);

/// The test for convergence that all the local methods share.
struct KktTest {
  double feasibility = 1e-6;
  double optimality = 1e-6;

  bool passed(const Nlp& nlp, const Iterate& point, std::span<const double> y) const {
    return nlp.infeasibility(point.c) <= feasibility && kkt_error(nlp, point, y) <= optimality;
  }
};

/// The multipliers that leave least of the gradient unexplained, with the right signs, and with a
/// constraint counting for less the further away it is.
Vector least_squares_multipliers(const Nlp& nlp, const Iterate& point);

}  // namespace cota
