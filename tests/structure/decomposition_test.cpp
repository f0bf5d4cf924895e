// GOP and Improve-and-Branch.

#include <set>
#include <sstream>

#include "io/trace.hpp"
#include "random_model.hpp"
#include "structure_testing.hpp"

using namespace cota;
using namespace cota::structure_testing;

namespace {

const std::vector<std::string> improvers = {"improve-and-branch", "improve-and-branch-1",
                                            "improve-and-branch-2"};

Options textbook_run(const std::string& method, std::vector<Setting> settings = {}) {
  return {.method = method, .preset = Preset::Textbook, .settings = std::move(settings)};
}

Reference known(const std::string& name) {
  for (const Reference& each : textbook()) {
    if (each.name == name) return each;
  }
  throw std::logic_error("no example " + name);
}

std::vector<std::string> complicating(const Model& model, const Options& options) {
  const Run run(model, options);
  std::vector<std::string> names;
  for (const std::size_t j : run.moves<BlocksChosen>().at(0).second->complicating)
    names.push_back(model.variables[j].name);
  return names;
}

bool holds(const Branched::Child& child, const Point& x) {
  return child.box[0].contains(x[0]) && child.box[1].contains(x[1]) &&
         std::all_of(child.half_planes.begin(), child.half_planes.end(),
                     [&](const HalfPlane& side) { return excess(side, x) <= 0; });
}

}  // namespace

TEST_CASE("gop proves the biconvex examples and is never wrong on a pitfall") {
  check_method("gop", "biconvex");
}

TEST_CASE("gop rewrites polynomials, and proves them too") {
  const Run run(example("rlt-cubic"), {.method = "gop"});
  CHECK_FALSE(run.moves<BlocksChosen>().at(0).second->auxiliaries.empty());
  for (const char* name :
       {"rlt-cubic", "two-quartics", "below-parabola", "outside-disc", "himmelblau-max"})
    check_under_watch(known(name), {.method = "gop"});
}

TEST_CASE("gop on haverly from p = 3 finds -100, and later -400 at p = 1") {
  const Model model = example("haverly");
  Options options = textbook_run("gop");
  options.start = {{"p", 3}};
  const Run run(model, options);
  const std::vector<std::size_t>& y = run.moves<BlocksChosen>().at(0).second->complicating;
  REQUIRE(y.size() == 1);
  CHECK(model.variables[y[0]].name == "p");
  const auto primals = run.moves<PrimalSolved>();
  CHECK(primals.at(0).first->point[y[0]] == 3);
  CHECK(primals.at(0).second->value == Approx(-100));
  CHECK(std::any_of(primals.begin() + 1, primals.end(), [&](const auto& primal) {
    return primal.first->point[y[0]] == Approx(1) && primal.second->value == Approx(-400);
  }));
  for (const auto& [step, primal] : primals) {
    for (const PrimalSolved::Connected& variable : primal->connected)
      CHECK((variable.name == "Px" || variable.name == "Py"));
  }
  CHECK(figure(run.result, "settled_signs") > 0);
}

TEST_CASE("each Lagrangian of hyperbola lies under its value function, and touches it") {
  const Run run(example("hyperbola"), textbook_run("gop", {{"complicating", "x1"}}));
  const auto value = [](double x1) { return -x1 - (x1 > 1 ? 4 / x1 : 4); };
  for (const auto& [step, primal] : run.moves<PrimalSolved>()) {
    const auto piece = [lagrangian = primal](double x1) {
      double sum = scene::value_at(lagrangian->base, {x1, 0});
      for (const PrimalSolved::Connected& x : lagrangian->connected) {
        const double slope = scene::value_at(x.slope, {x1, 0});
        sum += std::min(slope * x.range.lo, slope * x.range.hi);
      }
      return sum;
    };
    CHECK(piece(step->point[0]) == Approx(value(step->point[0])));
    for (int k = 0; k <= 24; ++k) CHECK(piece(k / 4.0) <= value(k / 4.0) + 1e-9);
  }
}

TEST_CASE("an infeasible primal problem gives a feasibility cut") {
  // At y = 1 the product needs x >= 4. Only y >= 2 is feasible, so the optimum is 2 + 2/10.
  const Model model = parse_model("minimize y + x/10\nx*y >= 4\n0 <= x <= 2\n0 <= y <= 4");
  Options options = textbook_run("gop", {{"complicating", "y"}});
  options.start = {{"y", 1}};
  const Run run(model, options);
  const PrimalSolved& first = *run.moves<PrimalSolved>().at(0).second;
  CHECK_FALSE(first.feasible);
  CHECK(first.value == Approx(2));
  // The cut is 4 - y*x <= 0 with x at its upper bound, 2.
  const PrimalSolved::Connected& x = first.connected.at(0);
  CHECK(scene::value_at(first.base, {2, 0}) + x.range.hi * scene::value_at(x.slope, {2, 0}) ==
        Approx(0).margin(1e-12));
  CHECK(run.first<Relaxed>().first->point[0] >= 2 - 1e-9);
  CHECK(*run.result.objective == Approx(2.2));
  CHECK(solve(parse_model("minimize x\nx*y >= 5\nx + y <= 4\n0 <= x, y <= 4"), textbook_run("gop"))
            .status == Status::Infeasible);
}

TEST_CASE("gop takes the split that it is given, or says what is wrong with it") {
  const Model model = example("rlt-three");
  CHECK(complicating(model, textbook_run("gop")) == std::vector<std::string>{"x3"});
  const Options given = textbook_run("gop", {{"complicating", "x1,x2"}});
  CHECK(complicating(model, given).size() == 2);
  check_under_watch(known("rlt-three"), given);
  CHECK(mentions(refusal(model, textbook_run("gop", {{"complicating", "x1"}})), "x2*x3"));
  CHECK(mentions(refusal(model, textbook_run("gop", {{"complicating", "z"}})), "'z'"));
  CHECK(mentions(refusal(example("two-waves"), {.method = "gop"}), "sin("));
  CHECK(mentions(refusal(example("saddle-integer"), {.method = "gop"}), "x1 is an integer"));
}

TEST_CASE("Improve-and-Branch proves the algebraic examples and is never wrong on a pitfall") {
  for (const std::string& method : improvers) check_method(method, "algebraic");
}

TEST_CASE("the convex problem of hyperbola gives -7.062258 at (6, 1.062258)") {
  const Run run(example("hyperbola"), textbook_run("improve-and-branch-2"));
  const auto [step, relaxed] = run.first<Relaxed>();
  CHECK(*relaxed->node_bound == Approx(-7.062258).epsilon(0).margin(1e-6));
  CHECK(step->point[0] == Approx(6));
  CHECK(step->point[1] == Approx(1.062258));
  CHECK(run.moves<MainSolved>().at(0).second->outcome == MainSolved::Outcome::Exact);
}

TEST_CASE("termwise secants of outside-disc give x + y <= 11/3") {
  const Run run(example("outside-disc"), textbook_run("improve-and-branch-1"));
  CHECK(*run.first<Relaxed>().second->node_bound == Approx(-11.0 / 3));
}

TEST_CASE(
    "the line of below-parabola is -2 x1 + x2 = 3.881, and its three regions lose no feasible "
    "point") {
  for (const char* method : {"improve-and-branch-1", "improve-and-branch-2"}) {
    const Run run(example("below-parabola"), textbook_run(method));
    const auto [root, relaxed] = run.first<Relaxed>();
    CHECK(*relaxed->node_bound == Approx(0).margin(1e-7));
    CHECK(root->point[0] == Approx(1).margin(1e-3));
    CHECK(root->point[1] == Approx(8).margin(1e-3));
    const LineDrawn& drawn = *run.moves<LineDrawn>().at(0).second;
    CHECK(drawn.line.range.lo == Approx(0.061).margin(1e-3));
    CHECK(drawn.line.range.hi == Approx(1.939).margin(1e-3));
    REQUIRE(drawn.half_plane);
    const double unit = drawn.half_plane->terms.at(1).coefficient;
    CHECK(drawn.half_plane->terms.at(0).coefficient / unit == Approx(-2));
    CHECK(drawn.half_plane->limit / unit == Approx(3.881).margin(1e-3));

    const std::vector<const Branched::Child*> children = run.first<Branched>().second->children();
    REQUIRE(children.size() == 3);
    const auto is_kept = [&](const Point& x) {
      return std::any_of(children.begin(), children.end(),
                         [&](const auto* child) { return holds(*child, x); });
    };
    CHECK_FALSE(is_kept({1, 8}));
    int lost = 0;
    for (int i = -16; i <= 48; ++i) {
      for (int k = 0; k <= 64; ++k)
        lost += k / 8.0 <= 4 + i * i / 256.0 && !is_kept({i / 16.0, k / 8.0}) ? 1 : 0;
    }
    CHECK(lost == 0);
  }
}

TEST_CASE("the original solves the main problem first, and the variants the convex one") {
  for (const std::string& method : improvers) {
    const Run run(example("himmelblau-max"), textbook_run(method));
    const bool main_first = run.moves<MainSolved>().at(0).first < run.first<Relaxed>().first;
    CHECK(main_first == (method == "improve-and-branch"));
  }
}

TEST_CASE("every rule proves the optimum, and the rules differ") {
  for (const auto& [method, rules] :
       {std::pair{"improve-and-branch", 6}, {"improve-and-branch-2", 3}}) {
    std::set<std::string> trees;
    for (int rule = 1; rule <= rules; ++rule) {
      Options options = textbook_run(method, {{"rule", std::to_string(rule)}});
      for (const char* name : {"himmelblau-max", "ratio", "two-quartics"})
        check_under_watch(known(name), options);
      options.limits.nodes = 12;
      std::string subjects;
      for (const char* name : {"reactors", "hartman3"}) {
        for (const Step& step : Run(example(name), options).steps) {
          if (const auto* split = std::get_if<Branched>(&step.event)) subjects += split->subject;
        }
      }
      trees.insert(subjects);
    }
    CHECK(std::ssize(trees) == rules);
  }
}

TEST_CASE("each reduction is sound alone, and narrows some box") {
  using Cause = Tightened::Cause;
  const std::map<std::string, Cause> reductions = {{"by-multipliers", Cause::ReducedCost},
                                                   {"by-definitions", Cause::Propagation},
                                                   {"by-objective", Cause::Cutoff},
                                                   {"by-lagrangian", Cause::Lagrangian},
                                                   {"by-lines", Cause::HalfPlanes},
                                                   {"by-monotonicity", Cause::Corners},
                                                   {"by-lps", Cause::Lp}};
  for (const auto& [name, cause] : reductions) {
    INFO(name);
    Options options = textbook_run("improve-and-branch-1", {{"reduction", "on"}});
    for (const auto& other : reductions)
      options.settings.push_back({other.first, other.first == name ? "on" : "off"});
    std::set<Cause> seen;
    for (const char* model : {"hyperbola", "below-parabola", "two-quartics", "himmelblau-max"}) {
      check_under_watch(known(model), options);
      for (const Step& step : Run(example(model), options).steps) {
        if (const auto* tightened = std::get_if<Tightened>(&step.event))
          seen.insert(tightened->cause);
      }
    }
    CHECK(seen == std::set{cause});
  }
}

TEST_CASE("reduction by monotonicity finds the corner's bound") {
  // With y at its least, 1, the constraint needs x + x^3 <= 10, so x <= 2.
  const Model model = parse_model("maximize z^2\nx^3 + x*y <= 10\n0 <= x, z <= 5\n1 <= y <= 3");
  const Run run(model, {.method = "improve-and-branch"});
  const auto [step, tightened] = run.first<Tightened>();
  CHECK(tightened->cause == Tightened::Cause::Corners);
  CHECK(step->box[1].hi == Approx(2).margin(1e-4));
}

TEST_CASE("Improve-and-Branch names the term that it cannot reformulate") {
  const Options options{.method = "improve-and-branch"};
  CHECK(mentions(refusal(example("two-waves"), options), "neither convex nor concave"));
  CHECK(mentions(refusal(example("fixed-charge"), options), "step(x1)"));
  CHECK(mentions(refusal(parse_model("minimize -x^2\nx >= 0"), options), "x has no finite range"));
}

TEST_CASE("no bound passes a planted feasible point of a random model") {
  int runs = 0;
  for (std::uint64_t seed = 0; seed < 400; ++seed) {
    const RandomModel made(seed);
    const double sign = sign_of(made.model.sense);
    const double planted = sign * ModelFunctions(made.model).objective.value(made.planted);
    for (const char* method : {"gop", "improve-and-branch", "improve-and-branch-1",
                               "improve-and-branch-2", "concave-cuts"}) {
      if (method_named(method).refusal(made.model)) continue;
      INFO(method << " with seed " << seed);
      const Result result =
          solve(made.model, {.method = method,
                             .preset = seed % 2 == 0 ? Preset::Fast : Preset::Textbook,
                             .limits = {.nodes = 15}});
      CHECK(result.status != Status::Infeasible);
      CHECK(sign * result.bound.value_or(-sign * infinity) <=
            planted + 1e-9 * (1 + std::abs(planted)));
      ++runs;
    }
  }
  CHECK(runs > 200);
}

TEST_CASE("these methods' steps come back from a trace, with their regions") {
  std::set<std::size_t> kinds;
  for (const auto& [method, name] : {std::pair{"gop", "haverly"},
                                     {"improve-and-branch-1", "below-parabola"},
                                     {"concave-cuts", "inner-integer"},
                                     {"production-transport", "transport-3"}}) {
    std::ostringstream text;
    text << std::ifstream(known(name).file).rdbuf();
    const Model model = example(name);
    const auto written = [&, options = textbook_run(method)](const std::vector<Step>& steps) {
      std::ostringstream out;
      TraceWriter writer(out, model, text.str(), options);
      for (const Step& step : steps) writer.add(step);
      return out.str();
    };
    const Run run(model, textbook_run(method));
    std::istringstream in(written(run.steps));
    const Trace trace = read_trace(in, "trace");
    REQUIRE(trace.steps.size() == run.steps.size());
    CHECK(written(trace.steps) == in.str());
    for (std::size_t i = 0; i < run.steps.size(); ++i) {
      CHECK(trace.steps[i].half_planes.size() == run.steps[i].half_planes.size());
      if (const auto* own = std::get_if<StructureStep>(&trace.steps[i].event))
        kinds.insert(own->move.index());
    }
  }
  CHECK(kinds.size() == std::variant_size_v<StructureMove>);
}
