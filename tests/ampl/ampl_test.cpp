#include <algorithm>
#include <cmath>

#include "catch.hpp"
#include "cota/read.hpp"
#include "io/formats.hpp"
#include "io/nl/reader.hpp"
#include "io/nl/solution.hpp"
#include "reference.hpp"
#include "scratch.hpp"
#include "solver_library.hpp"
#include "support/random.hpp"
#include "values.hpp"

using namespace cota;

namespace {

std::vector<Model> all_models() {
  std::vector<Model> models;
  for (const auto& set : {textbook(), pitfalls()}) {
    for (const Reference& row : set) models.push_back(read_model(row.file));
  }
  for (const char* name : {"mixed.nl", "tank.gms", "tank.mod"}) {
    models.push_back(read_model(source_path("tests/io/samples") / name));
  }
  const std::string shared =
      "define d = sin(x)^2 + cos(y)^2 + x*y*z + exp(x/y) + tanh(z) + abs(z - x)\n";
  models.push_back(parse_model(shared + "min d*d + w\nw + z <= 1\nd*v >= 1\ninteger v, y"));
  models.push_back(parse_model(shared + "min d*d + w"));
  return models;
}

void check_same_problem(const Model& model, const std::string& stub, Random& random) {
  Point x(model.variables.size());
  for (double& value : x) value = random.uniform(1.1, 1.5);
  const asl::Evaluation theirs = asl::evaluate(stub, x);
  CHECK(theirs.bounds == model.box());
  CHECK(theirs.maximises == (model.sense == Sense::Maximize));
  CHECK(theirs.integers == std::count_if(model.variables.begin(), model.variables.end(),
                                         [](const Variable& v) { return v.integer; }));
  const std::vector<double> ours = node_values(model, x);
  REQUIRE(theirs.values.size() == model.constraints.size() + 1);
  REQUIRE(theirs.values[0]);
  CHECK(theirs.values[0].value_or(0) == Approx(ours[index(model.objective)]).epsilon(1e-13));
  for (std::size_t i = 0; i < model.constraints.size(); ++i) {
    CHECK(theirs.sides[i] == model.constraints[i].sides);
    CHECK(theirs.values[i + 1].value_or(NAN) ==
          Approx(ours[index(model.constraints[i].body)]).margin(1e-12).epsilon(1e-13));
  }
  // The library's gradient is right only if the header's groups and the lists of variables are.
  REQUIRE(theirs.gradient.size() == x.size());
  for (std::size_t i = 0; i < x.size(); ++i) {
    const auto moved = [&](double step) {
      Point near = x;
      near[i] += step;
      return node_values(model, near)[index(model.objective)];
    };
    const double noise = 1e-8 * (1 + std::abs(moved(0)));
    CHECK(theirs.gradient[i] ==
          Approx((moved(1e-6) - moved(-1e-6)) / 2e-6).margin(noise).epsilon(1e-5));
  }
}

}  // namespace

TEST_CASE("the library reads our .nl files as we do, and we read its text and binary ones") {
  const Scratch scratch;
  const std::string ours = (scratch / "ours").string();
  const std::string theirs = (scratch / "theirs").string();
  Random random(1);
  for (const Model& model : all_models()) {
    INFO(cota_text({.model = model}));
    save_model(model, ours + ".nl");
    check_same_problem(read_model(ours + ".nl"), ours, random);
    for (const bool binary : {false, true}) {
      asl::rewrite(ours, theirs, binary);
      CHECK(read_file(theirs + ".nl")[0] == (binary ? 'b' : 'g'));
      check_same_problem(read_model(theirs + ".nl"), ours, random);
    }
  }
}

TEST_CASE("the library reads our .sol files") {
  const Scratch scratch;
  const std::string stub = (scratch / "m").string();
  save_model(parse_model("min x*y\nx + y >= 1"), stub + ".nl");
  const std::string written = read_file(stub + ".nl");
  for (const char* options : {"g3 1 1 0", "g3 1 3 0 1e-7", "g5 0 1 0 7 8", "g"}) {
    const std::string nl = options + written.substr(written.find('\n'));
    scratch.write("m.nl", nl);
    for (const Solution& solution :
         {Solution{SolCode::Solved, "found", {0.1 + 0.2, -1e-300}, {2.5}},
          Solution{SolCode::Limit, "one\n\ntwo", {1, 2}, {}}}) {
      INFO(options << ": " << solution.message);
      scratch.write("m.sol", write_sol(solution, parse_nl_header(nl, "m")));
      const asl::Answer answer = asl::read_answer(stub);
      CHECK(answer.message.substr(0, 3) == solution.message.substr(0, 3));
      CHECK(answer.x == solution.x);
      CHECK(answer.duals == solution.duals);
      CHECK(answer.code == static_cast<int>(solution.code));
    }
  }
}

// The library's reader stops short of the code when there is no point, so its writer is the judge.
TEST_CASE("with no point, our .sol file is the library's own") {
  const Scratch scratch;
  const std::string stub = (scratch / "m").string();
  save_model(parse_model("min x*y\nx + y >= 1"), stub + ".nl");
  asl::write_answer(stub, "none", 200);
  CHECK(write_sol({SolCode::Infeasible, "none"}, parse_nl_header(read_file(stub + ".nl"), "m")) ==
        read_file(stub + ".sol"));
}
