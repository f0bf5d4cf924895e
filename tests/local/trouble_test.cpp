#include <cmath>

#include "catch.hpp"
#include "local/local_solve.hpp"
#include "local/optimality.hpp"
#include "local_testing.hpp"

using namespace cota;

namespace {

Judgement judge(const std::string& text, const Point& x) {
  const Model model = parse_model(text);
  const ModelFunctions functions(model);
  const Nlp nlp(functions, model.box());
  Iterate point = nlp.at(x);
  nlp.differentiate(point);
  return examine(nlp, point, Vector(nlp.constraints()), {}).judgement;
}

std::string refusal(const std::string& text, const std::string& method) {
  try {
    solve(parse_model(text), {.method = method});
  } catch (const InputError& error) {
    return to_string(error.diagnostic());
  }
  return {};
}

}  // namespace

TEST_CASE("the KKT verdicts") {
  using enum KktVerdict;
  const std::string disc = "minimize x + y\nx^2 + y^2 <= 2";
  CHECK(judge(disc, {-1, -1}).verdict == Minimum);
  CHECK(judge(disc, {1, 1}).verdict == WrongSign);
  CHECK(judge(disc, {1, -1}).verdict == NotStationary);
  CHECK(judge(disc, {0, 0}).verdict == NotStationary);
  CHECK(judge(disc, {2, 0}).verdict == Infeasible);
  CHECK(judge("minimize x + y\nx^2 + y^2 = 2", {1, 1}).verdict == Maximum);
  CHECK(judge("minimize x^2 - y^2", {0, 0}).verdict == Saddle);
  CHECK(judge("minimize y\ny + x^2 >= 0", {0, 0}).verdict == Saddle);
  CHECK(judge("minimize -x^2\nx >= 0", {0}).verdict == Maximum);
  // The Hessian is indefinite, but not on the feasible directions.
  CHECK(judge("minimize x*y\nx >= 0\ny >= 0", {0, 0}).verdict == Undecided);
  CHECK(judge("minimize x^3", {4e-4}).verdict == Undecided);
  CHECK(judge("minimize abs(x)", {0}).verdict == NotSmooth);
  CHECK(judge("minimize log(x)", {-1}).verdict == Undefined);
  // Kuhn and Tucker's cusp: the minimum has no multipliers.
  CHECK(judge("minimize -x\ny - (1 - x)^3 <= 0\ny >= 0", {1, 0}).verdict == Unqualified);
  const Judgement twice = judge("minimize x^2 + y^2\nx + y = 2\n2*x + 2*y = 4", {1, 1});
  CHECK(twice.verdict == Minimum);
  CHECK(twice.dependent);
}

TEST_CASE("every method recovers from a bad start") {
  struct Case {
    const char* text;
    double optimum;
  };
  const std::vector<Case> cases = {
      {"minimize x - log(x) + y - log(y)", 2},                    // Undefined at the origin.
      {"minimize (x - 2)^2 + y^2\nx^2 + y^2 = 1", 1},             // No gradient there.
      {"minimize (x^2 - 1)^2 + y^2", 0},                          // A saddle there.
      {"minimize x^2 + y^2\nx + y = 2\n2*x + 2*y = 4", 2},        // No basis of x and y.
      {"minimize x + y\nx*y >= 1\n0 <= x <= 4\n0 <= y <= 4", 2},  // Inconsistent tangents.
      {"minimize x - 2*sqrt(x) + y^2\n0 <= x <= 4", -1},          // An infinite slope.
      {"minimize (x - 1)^2 + y*z\nx + y <= 9\ny = 2\nz = 3", 6},  // Fixed variables.
  };
  for (const std::string& method : general_local_methods) {
    for (const Case& c : cases) {
      CAPTURE(method, c.text);
      const Result result =
          solve(parse_model(c.text), {.method = method, .start = {{"x", 0}, {"y", 0}}});
      REQUIRE(result.status == Status::Local);
      CHECK(result.objective.value() == Approx(c.optimum).margin(1e-5));
    }
  }
}

TEST_CASE("every method fails with the cause, and with finite numbers") {
  struct Case {
    const char* text;
    const char* cause;
  };
  const std::vector<Case> cases = {
      {"minimize x + y\nx - y <= 1", "diverge"},      {"minimize -exp(x)", "diverge"},
      {"minimize x\nfar: x^2 + y^2 <= -1", "far"},    {"minimize sqrt(-1 - x^2)", "undefined"},
      {"minimize abs(x^2 - 2)\n1 <= x <= 3", "kink"},
  };
  for (const std::string& method : general_local_methods) {
    for (const Case& c : cases) {
      const WatchedRun run(parse_model(c.text), {.method = method});
      CAPTURE(method, c.text, run.result.message);
      CHECK(run.result.status == Status::Failed);
      CHECK(mentions(run.result.message, c.cause));
      CHECK(all_finite(run.result.x));
      CHECK(all_finite(run.result.multipliers));
    }
  }
}

TEST_CASE("a vanishing slope far out is no minimum") {
  for (const std::string& method : general_local_methods) {
    CAPTURE(method);
    CHECK(solve(parse_model("minimize -log(x)\nx >= 1"), {.method = method}).status ==
          Status::Failed);
  }
}

TEST_CASE("a method may be left at a saddle, and then says so") {
  const Result result =
      solve(example("camel"), {.method = "sqp", .settings = {{"leave-saddles", "off"}}});
  CHECK(result.x == Point{0, 0});
  CHECK(mentions(result.message, "saddle"));
}

TEST_CASE("a barrier explains that it has no interior") {
  const Result result =
      solve(parse_model("minimize x^2\nx + y <= 1\n2*x + 2*y >= 2"), {.method = "barrier"});
  CHECK(result.status == Status::Failed);
  CHECK(mentions(result.message, "strictly inside"));
}

TEST_CASE("refusals name the line and the method to use") {
  const std::string curved = refusal("minimize x\nx + y <= 1\nx*y >= -4", "reduced-gradient");
  CHECK(mentions(curved, "3:1"));
  CHECK(mentions(curved, "Use grg"));
  CHECK(mentions(refusal("minimize n^2\ninteger n", "sqp"), "Use sbb"));
}

TEST_CASE("a request to stop ends a local run") {
  const std::atomic<bool> stop = true;
  CHECK(solve(example("kkt-corner"), {.method = "grg"}, {.stop = &stop}).status == Status::Limit);
}

TEST_CASE("the tree's local solver keeps to its box") {
  const Model model = parse_model("maximize x*y + z\nx^2 + y^2 + z = 3");
  const ModelFunctions functions(model);
  const LocalPoint found = local_solve(functions, {{0, 5}, {0, 5}, {1, 1}}, {5, 0, 7}, 100, {});
  CHECK(found.converged);
  CHECK(found.x[0] == Approx(1));
  CHECK(found.x[2] == 1);
  CHECK(functions.violation(found.x) < 1e-8);

  const LocalPoint empty = local_solve(functions, {{3, 5}, {3, 5}, {0, 1}}, {4, 4, 1}, 100, {});
  CHECK_FALSE(empty.converged);
  CHECK(empty.iterations < 15);
  CHECK(empty.x == Point{3, 3, 0});

  CHECK(local_solve(functions, {{1, 1}, {1, 1}, {1, 1}}, {0, 0, 0}, 100, {}).converged);
}
