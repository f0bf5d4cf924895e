#pragma once

#include <string>
#include <vector>

#include "cota/read.hpp"
#include "cota/solve.hpp"
#include "cota/steps.hpp"

namespace cota {

inline const std::vector<std::string> general_local_methods = {
    "penalty", "exact-penalty", "augmented-lagrangian", "barrier",
    "slp",     "sqp",           "projected-lagrangian", "grg"};

inline Model example(const std::string& name) {
  return read_model(std::string(COTA_SOURCE_DIR) + "/examples/" + name + ".cota");
}

struct WatchedRun {
  WatchedRun(const Model& model, const Options& options)
      : result(solve(model, options, {.on_step = [this](const Step& s) { steps.push_back(s); }})) {}

  template <class Move>
  struct Told {
    Move move;
    LocalStep step;
    Point point;
  };

  template <class Move>
  std::vector<Told<Move>> all() const {
    std::vector<Told<Move>> found;
    for (const Step& step : steps) {
      const auto* local = std::get_if<LocalStep>(&step.event);
      const Move* move = local ? std::get_if<Move>(&local->move) : nullptr;
      if (move) found.push_back({*move, *local, step.point});
    }
    return found;
  }

  std::vector<Step> steps;
  Result result;
};

inline bool mentions(const std::string& text, const std::string& words) {
  return text.find(words) != std::string::npos;
}

}  // namespace cota
