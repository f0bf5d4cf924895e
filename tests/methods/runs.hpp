#pragma once

#include "catch.hpp"
#include "cota/read.hpp"
#include "cota/solve.hpp"
#include "cota/steps.hpp"
#include "numeric/rounding.hpp"
#include "reference.hpp"

// Short runs of a tree method, and what they tell.

namespace cota::runs {

inline Model example(const std::string& name) {
  return read_model(source_path("examples/" + name + ".cota"));
}

inline Options textbook_options(const std::string& method, std::vector<Setting> settings = {}) {
  return {.method = method,
          .preset = Preset::Textbook,
          .settings = std::move(settings),
          .limits = {.nodes = 1}};
}

inline std::vector<Step> steps_of(const Model& model, const Options& options) {
  std::vector<Step> steps;
  solve(model, options, {.on_step = [&](const Step& step) { steps.push_back(step); }});
  return steps;
}

template <class Kind>
std::vector<Kind> told(const Model& model, const Options& options) {
  std::vector<Kind> events;
  for (const Step& step : steps_of(model, options)) {
    if (const auto* event = std::get_if<Kind>(&step.event)) events.push_back(*event);
  }
  REQUIRE_FALSE(events.empty());
  return events;
}

inline double statistic(const Result& result, const std::string& name) {
  for (const Statistic& figure : result.stats) {
    if (figure.name == name) return figure.value;
  }
  return undefined;
}

inline std::string refusal_of(const std::string& text, const Options& options) {
  try {
    solve(parse_model(text), options);
  } catch (const InputError& error) {
    return error.diagnostic().cause + " " + error.diagnostic().mend;
  }
  return "";
}

}  // namespace cota::runs
