#pragma once

#include <span>
#include <vector>

#include "model/model_functions.hpp"

namespace cota {

/// If the objective strictly improves along a variable throughout a box, and no constraint can
/// object, then the box's best points lie on one face. This moves the box to that face.
class Monotonicity {
 public:
  explicit Monotonicity(const ModelFunctions& functions);

  /// Whether the model has any variable that this could fix.
  bool applies() const { return !candidates_.empty(); }

  void tighten(std::span<Interval> box);

 private:
  struct Candidate {
    std::size_t place;  // Among the objective's variables.
    std::vector<std::size_t> constraints;
  };

  bool is_harmless(std::size_t constraint, std::size_t variable, double direction,
                   std::span<const Interval> box);

  const ModelFunctions& functions_;
  std::vector<Candidate> candidates_;
  std::vector<Interval> objective_slopes_;
  std::vector<Interval> slopes_;
};

}  // namespace cota
