#include <nlohmann/json.hpp>
#include <set>
#include <sstream>

#include "io/file.hpp"
#include "io/trace.hpp"
#include "reference.hpp"
#include "support.hpp"

using namespace cota;

namespace {

/// Each step as JSON, less its sentence, which may be reworded.
std::vector<nlohmann::json> steps_in(const std::string& trace) {
  std::istringstream in(trace);
  std::vector<nlohmann::json> steps;
  std::string line;
  for (std::getline(in, line); std::getline(in, line);) {
    steps.push_back(nlohmann::json::parse(line));
    steps.back().erase("text");
  }
  return steps;
}

/// A later release may write more fields, but no other values.
bool holds_all_of(const nlohmann::json& now, const nlohmann::json& old) {
  const nlohmann::json changes = nlohmann::json::diff(old, now);
  return std::all_of(changes.begin(), changes.end(),
                     [](const nlohmann::json& change) { return change["op"] == "add"; });
}

std::pair<std::size_t, std::size_t> kind_of(const Event& event) {
  if (const auto* local = std::get_if<LocalStep>(&event))
    return {event.index(), local->move.index()};
  const auto* structure = std::get_if<StructureStep>(&event);
  return {event.index(), structure != nullptr ? structure->move.index() : 0};
}

}  // namespace

TEST_CASE("every kind of step of version 1 keeps opening, with all its numbers") {
  std::set<std::pair<std::size_t, std::size_t>> kinds;
  for (const auto& sample :
       std::filesystem::directory_iterator(source_path("tests/io/samples/version-1"))) {
    INFO(sample.path());
    const Trace run = read_trace(sample.path());
    CHECK(to_string(run.notice.value_or(Diagnostic())).empty());
    std::ostringstream out;
    TraceWriter writer(out, run.model, run.model_text, run.options);
    for (const Step& step : run.steps) {
      writer.add(step);
      kinds.insert(kind_of(step.event));
      CHECK_FALSE(sentence(step, run.model).empty());
    }
    const std::vector<nlohmann::json> old = steps_in(read_file(sample.path()));
    const std::vector<nlohmann::json> now = steps_in(out.str());
    REQUIRE(now.size() == old.size());
    for (std::size_t k = 0; k < old.size(); ++k) CHECK(holds_all_of(now[k], old[k]));
    CHECK(std::holds_alternative<Finished>(run.steps.back().event));
  }
  // Of the tree, the classic methods, the RLT, local methods, structures and fits, and the last.
  CHECK(kinds.size() == 9 + 10 + 6 + 10 + 10 + 6 + 1);
}
