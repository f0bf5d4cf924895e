#pragma once

#include <span>
#include <vector>

#include "cota/model.hpp"
#include "model/function.hpp"

namespace cota {

/// +1 when minimising and -1 when maximising: the objective times this is to be minimised.
constexpr double sign_of(Sense sense) { return sense == Sense::Minimize ? 1 : -1; }

/// How far `value` lies outside `sides`; infinite for a NaN.
double breach(double value, Interval sides);

/// A model's objective and constraints, ready to be evaluated. The model must outlive it.
struct ModelFunctions {
  explicit ModelFunctions(const Model& source);

  /// The largest breach of a constraint or a bound; integrality is not looked at.
  double violation(std::span<const double> x) const;

  const Model& model;
  Function objective;  ///< In the model's own sense.
  std::vector<Function> constraints;
};

}  // namespace cota
