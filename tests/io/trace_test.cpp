#include "io/trace.hpp"

#include <sstream>

#include "cota/solve.hpp"
#include "io/formats.hpp"
#include "methods/method.hpp"
#include "reference.hpp"
#include "scratch.hpp"
#include "support.hpp"

using namespace cota;

namespace {

std::string traced(const Reading& reading, const Options& options) {
  std::ostringstream out;
  TraceWriter writer(out, reading.model, cota_text(reading), options);
  solve(reading.model, options, {.on_step = [&](const Step& step) { writer.add(step); }});
  return out.str();
}

Trace reopened(const std::string& text) {
  std::istringstream in(text);
  return read_trace(in, "t");
}

std::string written_again(const Trace& run) {
  std::ostringstream out;
  TraceWriter writer(out, run.model, run.model_text, run.options, run.shown_step);
  for (const Step& step : run.steps) writer.add(step);
  return out.str();
}

const std::filesystem::path version_1 = source_path("tests/io/samples/version-1.jsonl");

std::string version_1_with(const std::string& old, const std::string& now) {
  std::string text = read_file(version_1);
  REQUIRE(text.find(old) != std::string::npos);
  return text.replace(text.find(old), old.size(), now);
}

}  // namespace

TEST_CASE("the run of every method comes back whole") {
  std::vector<Reading> readings;
  for (const char* file :
       {"examples/saddle.cota", "examples/camel.cota", "examples/concave-near.cota",
        "examples/kkt-corner.cota", "tests/io/samples/mixed.nl",
        "tests/models/pitfalls/unbounded-other-branch.cota",
        "tests/models/pitfalls/crossed-bounds.cota"}) {
    readings.push_back(load_model(source_path(file)));
  }
  for (const Reading& reading : readings) {
    for (const Method* method : methods_for(reading.model)) {
      INFO(method->name << " on " << cota_text(reading));
      const std::string text = traced(reading, {.method = std::string(method->name),
                                                .preset = Preset::Textbook,
                                                .limits = {.nodes = 20, .iterations = 20},
                                                .seed = UINT64_MAX});
      const Trace run = reopened(text);
      CHECK(to_string(run.notice.value_or(Diagnostic())).empty());
      CHECK(meaning(run.model) == meaning(reading.model));
      CHECK(written_again(run) == text);
    }
  }
}

TEST_CASE("names, infinities and the step on show survive") {
  Model model = parse_model("min x\nx + y <= 1");
  model.variables[0].name = "a \"b\"\\\t[1]";
  model.constraints[0].name = "min";
  std::ostringstream out;
  TraceWriter writer(out, model, cota_text({.model = model}), {}, 1);
  writer.add({.event = SearchStarted{}, .box = {Interval::whole(), Interval::none()}});
  writer.add({.event = Finished{}, .point = {0.1 + 0.2, 5e-324}, .bound = -infinity});
  const Trace run = reopened(out.str());
  REQUIRE(run.steps.size() == 2);
  CHECK(run.model.variables[0].name == model.variables[0].name);
  CHECK(run.model.constraints[0].name == "min");
  CHECK(run.steps[0].box == Box{Interval::whole(), Interval::none()});
  CHECK(run.steps[1].point == Point{0.1 + 0.2, 5e-324});
  CHECK(run.steps[1].bound == -infinity);
  CHECK(run.shown_step == 1U);
}

TEST_CASE("a trace of version 1 keeps opening") {
  CHECK(is_trace(version_1));
  CHECK_FALSE(is_trace(source_path("examples/saddle.cota")));
  const Trace run = read_trace(version_1);
  CHECK_FALSE(run.notice);
  CHECK(run.options.preset == Preset::Textbook);
  CHECK(run.model.variables.size() == 2);
  CHECK(run.steps.front().box == Box{{0, 5}, {0, 5}});
  CHECK(std::get<Finished>(run.steps.back().event).status == Status::Optimal);
  CHECK(run.steps.back().objective.value() == Approx(-13.0 / 12).epsilon(1e-4));
  const auto relaxed = std::find_if(run.steps.begin(), run.steps.end(), [](const Step& step) {
    return std::holds_alternative<Relaxed>(step.event);
  });
  REQUIRE(relaxed != run.steps.end());
  CHECK(std::get<Relaxed>(relaxed->event).relaxation->columns.size() == 3);
}

TEST_CASE("a cut-off trace opens as far as it is whole, and says so") {
  const std::string whole = read_file(version_1);
  const std::size_t header = whole.find('\n') + 1;
  check_says(refusal([&] { reopened(whole.substr(0, header - 2)); }), "first line is cut off");
  std::size_t steps = 0;
  for (std::size_t end = header; end < whole.size(); end = whole.find('\n', end) + 1, ++steps) {
    for (const std::size_t size : {end, end + 20}) {
      const Trace run = reopened(whole.substr(0, size));
      CHECK(run.steps.size() == steps);
      check_says(run.notice.value().cause, "cut off");
    }
  }
}

TEST_CASE("a newer or a damaged trace says what it is") {
  check_says(refusal([] { reopened(version_1_with("\"version\": 1", "\"version\": 2")); }),
             "t:1: this trace is from a newer version");
  const auto notice = [](const std::string& old, const std::string& now) {
    return to_string(reopened(version_1_with(old, now)).notice.value());
  };
  check_says(notice("\"selected\"", "\"teleported\""),
             "t:3: 'teleported' is a kind of step from a newer");
  check_says(notice("\"node\": 1", "\"node\": 1000000000000"), "'node' is missing or wrong");
  check_says(notice("\"column\": 0", "\"column\": 99"), "is missing or wrong");
  check_says(notice("\"constraint\": 0", "\"constraint\": 2"), "'constraint' is missing or wrong");
  check_says(notice("\"x1\": [", "\"z\": ["), "'x1' is missing or wrong");
  check_says(notice("\"detail\": {}", "\"detail\": " + repeated("[", 100'000)), "damaged");
}
