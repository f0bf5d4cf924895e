#pragma once

#include <atomic>
#include <cstdint>
#include <functional>
#include <optional>
#include <string_view>

#include "cota/model.hpp"
#include "cota/options.hpp"
#include "cota/result.hpp"

namespace cota {

struct Step;  // In cota/steps.hpp.

struct Progress {
  std::int64_t nodes = 0;
  std::int64_t open_nodes = 0;
  std::optional<double> bound;
  std::optional<double> objective;
  double seconds = 0;
};

/// Ways to watch a run and to stop it. Each may be left out; with no `on_step`, no step is built.
struct Observer {
  std::function<void(const Step&)> on_step;
  std::function<void(const Progress&)> on_progress;  ///< Called about five times a second.
  /// Set it from any thread or a signal handler, and the run ends with Status::Limit.
  const std::atomic<bool>* stop = nullptr;
  /// Asked before a step is built. Once it says no, solving goes on at full speed, unwatched.
  std::function<bool()> wants_steps;
};

/// Runs the method that `options` names. Throws InputError for a wrong option, or for a method that
/// does not apply to the model.
Result solve(const Model& model, const Options& options = {}, const Observer& observer = {});

/// Such as "0.1.0".
std::string_view version();

}  // namespace cota
