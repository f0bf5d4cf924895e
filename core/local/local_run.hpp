#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>

#include "cota/local_steps.hpp"
#include "cota/options.hpp"
#include "cota/result.hpp"
#include "local/kkt.hpp"
#include "support/option.hpp"
#include "support/watch.hpp"

namespace cota {

/// Why a method cannot go on.
enum class Obstacle { NoProgress, Diverged, NoInterior, ParameterExhausted, SingularBasis };

/// Where a local method stands, and its way of telling what it did.
class LocalRun {
 public:
  LocalRun(const Nlp& problem, Iterate start, KktTest convergence, const Watch& watcher);

  /// The worst of stationarity, complementarity and feasibility.
  double kkt_error() const;
  bool converged() const { return test.passed(nlp, point, multipliers); }

  /// Takes the least-squares multipliers if they pass the test and the method's own do not.
  bool converged_with_best_multipliers();

  std::int64_t iterations() const { return iterations_; }

  /// Tells of a move. `describe` is called only if someone is watching.
  void tell(const std::function<LocalMove()>& describe);
  /// The same, for a move that completes an iteration.
  void complete(const std::function<LocalMove()>& describe);

  const Nlp& nlp;
  KktTest test;
  const Watch& watch;
  Iterate point;  ///< Always defined and differentiated.
  Vector multipliers;
  /// Multiplies a penalty's first weight. It rises when a run is stuck at an infeasible point,
  /// which a weak penalty would only lead back to.
  double severity = 1;

 private:
  Vector last_told_;
  std::int64_t iterations_ = 0;
};

class LocalMethod {
 public:
  virtual ~LocalMethod() = default;

  /// Completes one iteration, or says what prevents it.
  virtual std::optional<Obstacle> iterate(LocalRun& run) = 0;

  /// After this many iterations it has failed, unless the user set a limit.
  virtual std::int64_t patience() const { return 1000; }
};

using MakeLocalMethod = std::unique_ptr<LocalMethod> (*)(const LocalRun&, const Options&);

extern const RealOption tolerance_option;
extern const SwitchOption leave_saddles_option;

/// The loop that all local methods share: it finds a start where the functions are defined, tests
/// for convergence, keeps the limits, and starts afresh beside a point that is no minimum.
Result run_local(const Model& model, const Options& options, const Watch& watch,
                 MakeLocalMethod make);

}  // namespace cota
