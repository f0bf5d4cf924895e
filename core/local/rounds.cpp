#include "local/rounds.hpp"

#include <utility>

#include "local/newton.hpp"

namespace cota {

std::optional<Obstacle> play_round(LocalRun& run, const Penalised& function) {
  Minimiser found = minimise(function, run.point, run.multipliers, run.watch);
  const bool unbounded = found.outcome == PenaltyRound::Outcome::Unbounded;
  const bool hopeless = unbounded && (function.kind() == PenaltyKind::Barrier ||
                                      run.nlp.infeasibility(found.point.c) <= 1e-3);
  if (!unbounded) {
    run.point = std::move(found.point);
    run.multipliers = std::move(found.multipliers);
    // The estimate 2 r h multiplies the rounding error of h by a huge r.
    run.converged_with_best_multipliers();
  }
  run.complete([&] {
    return PenaltyRound{
        .kind = function.kind(),
        .outcome = found.outcome,
        .parameter = function.parameter(),
        .held_multipliers = function.held(),
        .path = found.path,
        .condition = unbounded ? std::nullopt : function.condition(run.point, run.multipliers)};
  });
  return hopeless ? std::optional(Obstacle::Diverged) : std::nullopt;
}

}  // namespace cota
