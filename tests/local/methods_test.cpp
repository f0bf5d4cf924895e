#include <cmath>
#include <sstream>

#include "catch.hpp"
#include "hock_schittkowski.hpp"
#include "io/trace.hpp"
#include "local_testing.hpp"
#include "methods/method.hpp"
#include "model/model_functions.hpp"

using namespace cota;

namespace {

Approx near(double value, double margin = 1e-6) { return Approx(value).epsilon(0).margin(margin); }

void check_published(const PublishedProblem& problem, const Options& options) {
  CAPTURE(problem.number, options.method);
  const Model model = problem.model();
  const Result result = solve(model, options);
  REQUIRE(result.status == Status::Local);
  const ModelFunctions functions(model);
  CHECK(functions.violation(result.x) <= 1e-6);
  CHECK(functions.objective.value(result.x) == near(problem.optimum, 1e-4));
  CHECK(result.multipliers.size() == model.constraints.size());
}

const std::vector<StartValue> origin = {{"x1", 0}, {"x2", 0}};

}  // namespace

TEST_CASE("every method that applies reaches the optima of Hock and Schittkowski") {
  int runs = 0;
  for (const PublishedProblem& problem : hock_schittkowski()) {
    for (const Method* method : methods_for(problem.model())) {
      if (method->family != Family::Local) continue;
      for (const Preset preset : {Preset::Fast, Preset::Textbook}) {
        Options options = problem.options(std::string(method->name));
        options.preset = preset;
        check_published(problem, options);
      }
      ++runs;
    }
  }
  CHECK(runs == 8 * 15 + 3);  // Three of the problems have linear constraints.
}

TEST_CASE("so do both Hessians and both merit functions of sqp, and steepest reduced gradients") {
  for (const PublishedProblem& problem : hock_schittkowski()) {
    Options options = problem.options("sqp");
    for (const char* hessian : {"bfgs", "exact"}) {
      for (const char* merit : {"exact-penalty", "augmented-lagrangian"}) {
        options.settings = {{"hessian", hessian}, {"merit", merit}};
        check_published(problem, options);
      }
    }
    options = problem.options("grg");
    options.settings = {{"direction", "steepest"}};
    check_published(problem, options);
  }
}

TEST_CASE("the multipliers at kkt-corner are 2/3 and 2/3") {
  for (const std::string& method : general_local_methods) {
    CAPTURE(method);
    const Result result = solve(example("kkt-corner"), {.method = method});
    REQUIRE(result.status == Status::Local);
    CHECK(result.multipliers[0] == near(2.0 / 3, 1e-5));
    CHECK(result.multipliers[1] == near(2.0 / 3, 1e-5));
  }
}

TEST_CASE("a multiplier's sign tells the side, in either sense") {
  const Model most = parse_model("maximize x + y\nx^2 + y^2 <= 2");
  CHECK(solve(most, {.method = "sqp"}).multipliers[0] == near(0.5, 1e-5));
  CHECK(solve(most, {.method = "sqp"}).objective.value() == near(2, 1e-5));
  const Result least = solve(example("barrier-halfplane"), {.method = "reduced-gradient"});
  CHECK(least.multipliers[0] == near(-1));
}

TEST_CASE("a penalty round on penalty-line ends at (1 + t, 2 + t), with t = r / (1 + 2r)") {
  for (const double r : {0.0, 0.1, 1.0, 10.0, 100.0, 1000.0}) {
    const WatchedRun run(
        example("penalty-line"),
        {.method = "penalty", .settings = {{"r", std::to_string(r)}}, .limits = {.iterations = 1}});
    const double t = r / (1 + 2 * r);
    CHECK(run.result.status == Status::Limit);
    CHECK_FALSE(run.result.objective);
    CHECK(run.result.x[0] == near(1 + t, 1e-8));
    CHECK(run.result.x[1] == near(2 + t, 1e-8));
    // The Hessian's eigenvalues are 2 and 2 + 4r.
    CHECK(run.all<PenaltyRound>().at(0).move.condition.value() == Approx(1 + 2 * r));
  }
}

TEST_CASE("the exact penalty on penalty-line is exact just when w exceeds the multiplier, 1") {
  const auto first_round = [](const char* w) {
    return solve(example("penalty-line"),
                 {.method = "exact-penalty", .settings = {{"w", w}}, .limits = {.iterations = 1}});
  };
  CHECK(first_round("0.8").x[0] == near(1.4));
  CHECK(first_round("1.01").x[0] == near(1.5));
  CHECK(first_round("1.01").status == Status::Local);
}

TEST_CASE("with r fixed, the augmented Lagrangian's multiplier closes in by 1 / (1 + 2r) a round") {
  const WatchedRun run(example("penalty-line"), {.method = "augmented-lagrangian",
                                                 .settings = {{"r", "1"}, {"r-max", "1"}}});
  CHECK(run.result.status == Status::Local);
  for (const auto& round : run.all<PenaltyRound>()) {
    CHECK(round.move.parameter == 1);
    CHECK(round.step.multipliers[0] == near(-1 + std::pow(3.0, -round.step.iteration)));
  }
}

TEST_CASE("the barrier finds an interior start, and follows the central path") {
  const WatchedRun run(example("barrier-halfplane"), {.method = "barrier", .start = origin});
  const Point inside = run.all<FeasibleStart>().at(0).point;
  CHECK(inside[0] + inside[1] > 4);
  REQUIRE(run.all<PenaltyRound>().size() > 3);
  for (const auto& round : run.all<PenaltyRound>()) {
    // With x = (1 + t, 2 + t), stationarity is 2t (2t - 1) = r.
    CHECK(round.point[0] == near(1 + (1 + std::sqrt(1 + 4 * round.move.parameter)) / 4));
  }
}

TEST_CASE("slp keeps to its trust region, and stays where it is when it refuses a step") {
  const WatchedRun run(example("penalty-line"), {.method = "slp", .start = {{"x1", -3.3}}});
  int refused = 0;
  for (const auto& [lp, step, point] : run.all<LpStep>()) {
    CHECK(std::abs(lp.target[0] - step.from[0]) <= lp.trust_region[0].width() / 2 + 1e-12);
    CHECK(point == (lp.accepted ? lp.target : step.from));
    refused += lp.accepted ? 0 : 1;
  }
  CHECK(refused > 0);
}

TEST_CASE("sqp's first step minimises the model with the identity for a Hessian") {
  // min (-2, -4)'d + |d|^2 / 2 with d1 + d2 = 4 gives d = (1, 3).
  const WatchedRun run(example("penalty-line"), {.method = "sqp", .start = origin});
  const QpStep first = run.all<QpStep>().at(0).move;
  CHECK(first.hessian == std::vector<double>{1, 0, 0, 1});
  CHECK(first.target[0] == near(1));
  CHECK(first.target[1] == near(3));
  CHECK(first.merit.at(1).value < first.merit.at(0).value);
}

TEST_CASE("grg is feasible at every iterate, and projected-lagrangian is not") {
  const Model circle = parse_model("minimize y\nx^2 + y^2 = 1");
  const std::vector<StartValue> start = {{"x", 0.28}, {"y", 0.96}};
  const WatchedRun grg(circle, {.method = "grg", .start = start});
  CHECK(grg.result.objective.value() == near(-1));
  for (const auto& [move, step, point] : grg.all<TangentStep>()) {
    const Point& from = step.from;
    CHECK(step.infeasibility < 1e-7);
    CHECK(from[0] * move.tangent[0] + from[1] * move.tangent[1] == near(1));
    // Restoration moves only the basic variable.
    const std::size_t held = move.roles[0] == Role::Basic ? 1 : 0;
    CHECK(point[held] == near(move.tangent[held], 1e-12));
  }
  // Half way round, the circle no longer determines y from x.
  CHECK(grg.all<BasisChange>().at(0).move.cause == BasisChange::Cause::SmallPivot);

  const WatchedRun minos(circle, {.method = "projected-lagrangian", .start = start});
  CHECK(minos.result.objective.value() == near(-1, 1e-5));
  CHECK(minos.all<LinearisedRound>().at(0).step.infeasibility > 0.01);
}

TEST_CASE("grg shortens a step that it cannot restore, and one that is worse") {
  const auto refusals = [](const char* text, const std::vector<StartValue>& start) {
    return WatchedRun(parse_model(text), {.method = "grg", .start = start})
        .all<TangentStep>()
        .at(0)
        .move.refused;
  };
  CHECK(refusals("minimize -x\nx^2 + y^2 = 1", {{"y", 1}}).at(0).cause ==
        TangentStep::Refusal::Cause::NotRestored);
  // Newton's step for sqrt(1 + x^2) overshoots.
  CHECK(
      refusals("minimize sqrt(1 + (x - 9)^2) \ny = x^2/100", {{"x", 7}, {"y", 0.49}}).at(0).cause ==
      TangentStep::Refusal::Cause::Worse);
}

TEST_CASE("reduced-gradient takes a constraint's slack out of the basis when it reaches it") {
  const WatchedRun run(example("barrier-halfplane"),
                       {.method = "reduced-gradient", .start = {{"x1", 5}, {"x2", 2}}});
  const auto steps = run.all<TangentStep>();
  REQUIRE(steps.size() == 2);
  CHECK(steps[0].move.roles == std::vector{Role::Superbasic, Role::Superbasic, Role::Basic});
  CHECK(steps[0].move.blocked == 2U);
  CHECK(steps[0].point[0] == near(2));
  CHECK(run.all<BasisChange>().at(0).move.leaving == 2);
  CHECK(steps[1].point[0] == near(1.5));
}

TEST_CASE("watching changes nothing, and every step has a sentence") {
  const Model model = example("kkt-corner");
  for (const std::string& method : general_local_methods) {
    const Options options{.method = method, .start = {{"x1", -2}, {"x2", 5}}};
    const WatchedRun run(model, options);
    const Result unwatched = solve(model, options);
    CHECK(run.result.x == unwatched.x);
    CHECK(run.result.stats[0].value == unwatched.stats[0].value);
    for (const Step& step : run.steps) CHECK(sentence(step, model).ends_with('.'));
  }
}

TEST_CASE("a local run's trace reads back as it was written") {
  const std::string text = "minimize (x1 - 2)^2 + (x2 - 1)^2\nx1^2 - x2 <= 0\nx1 + x2 <= 2\n";
  const Model model = parse_model(text);
  for (const std::string& method : general_local_methods) {
    const Options options{.method = method, .start = {{"x1", -2}, {"x2", 5}}};
    const auto written = [&](const std::vector<Step>& steps) {
      std::ostringstream out;
      TraceWriter writer(out, model, text, options);
      for (const Step& step : steps) writer.add(step);
      return out.str();
    };
    std::istringstream in(written(WatchedRun(model, options).steps));
    const Trace trace = read_trace(in, "trace");
    CHECK_FALSE(trace.notice);
    CHECK(written(trace.steps) == in.str());
  }
}
