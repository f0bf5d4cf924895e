#pragma once

#include <optional>
#include <string>

#include "local/local_run.hpp"

// Why a local method failed, in words that complete "It stopped because ...".

namespace cota {

std::string failure(Obstacle obstacle, const LocalRun& run);
std::string slowness(const LocalRun& run);
std::string undefined_start(const Nlp& nlp, const Vector& x);

/// If a variable or a constraint has a lower limit above its upper one.
std::optional<std::string> crossed_limits(const Model& model);

}  // namespace cota
