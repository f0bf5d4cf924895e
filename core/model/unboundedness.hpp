#pragma once

#include <optional>
#include <vector>

#include "model/growth.hpp"
#include "model/model_functions.hpp"

namespace cota {

/// A variable's course: start + speed * t^power.
struct Course {
  double start = 0;
  double speed = 0;
  double power = 1;
};

/// Tries to prove that the model is unbounded along these courses: that they are feasible for all
/// large t, and that the objective improves without end. Where they break an equation, a variable
/// that it can be solved for is made to follow. Returns the curve if the proof succeeds.
std::optional<std::vector<Growth>> prove_unbounded(const ModelFunctions& functions,
                                                   const std::vector<Course>& courses);

}  // namespace cota
