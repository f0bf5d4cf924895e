#pragma once

#include <optional>

#include "local/local_run.hpp"
#include "local/partition.hpp"

// What the three reduced-space methods share.

namespace cota {

enum class ReducedDirection { Newton, Steepest };

extern const ChoiceOption<ReducedDirection> direction_option;

/// A direction for z that keeps the linearised constraints and leads downhill.
struct Tangent {
  Vector direction;
  double slope = 0;
  bool steepest = false;
  double length = 0;                   ///< The first to try.
  std::optional<std::size_t> blocked;  ///< Who reaches a bound at that length.
  std::optional<std::size_t> released;
  double reduced_gradient = 0;  ///< Its length over the superbasic variables.
};

/// Releases a nonbasic variable if that promises more than the superbasic ones do, and changes the
/// basis for as long as a variable on its bound bars the way. Without a `hessian` the direction is
/// the steepest. None where no slope is above `flat`.
std::optional<Tangent> find_tangent(Partition& partition, const Vector& gradient,
                                    const std::optional<Matrix>& hessian, double flat);

/// What a descent along linear constraints minimises.
class SmoothObjective {
 public:
  virtual ~SmoothObjective() = default;
  virtual double value(const Iterate& point) const = 0;
  virtual Vector gradient(const Iterate& point) const = 0;
  virtual std::optional<Matrix> hessian(const Iterate& point) const = 0;
};

/// One step of the reduced-gradient method, which moves `point` and `partition`. None if it has
/// reached a stationary point, to within `flat` of the objective's slope, or finds no lower one.
std::optional<TangentStep> descend(const Nlp& nlp, const SmoothObjective& objective,
                                   Partition& partition, Iterate& point, double flat);

/// The step as an observer is told it, before any restoration.
TangentStep describe_tangent(const Nlp& nlp, const Partition& partition, const Tangent& tangent,
                             double length);

void tell_changes(LocalRun& run, const std::vector<BasisChange>& changes);

/// Moves the run to a feasible point, if it can, and makes a first partition there.
std::optional<Partition> feasible_partition(LocalRun& run);

}  // namespace cota
