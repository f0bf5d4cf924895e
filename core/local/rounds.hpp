#pragma once

#include "local/local_run.hpp"
#include "local/penalised.hpp"

namespace cota {

/// One iteration of a penalty or barrier method: moves the run to the minimum of `function`, and
/// takes its multipliers from there. Returns Obstacle::Diverged if no penalty could stop the fall.
/// If the function is unbounded for want of a larger penalty, the run stays where it was.
std::optional<Obstacle> play_round(LocalRun& run, const Penalised& function);

}  // namespace cota
