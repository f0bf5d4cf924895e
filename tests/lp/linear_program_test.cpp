#include "lp/linear_program.hpp"

#include "catch.hpp"
#include "lp/proof.hpp"
#include "numeric/interval.hpp"
#include "support/random.hpp"

using namespace cota;
using Terms = std::vector<LpTerm>;

TEST_CASE("the bound of a small LP is proven, and the duals are the textbook's") {
  const LpEngine engine = GENERATE(LpEngine::Glpk, LpEngine::Dense);
  // max 3x + 5y with x <= 4, 2y <= 12, 3x + 2y <= 18 is 36 at (2, 6), with duals 3/2 and 1.
  LinearProgram lp({{0, 4}, {0, infinity}}, engine);
  lp.set_objective(Terms{{0, -3}, {1, -5}});
  lp.add_row(Terms{{1, 2}}, {-infinity, 12});
  lp.add_row(Terms{{0, 3}, {1, 1}, {1, 1}}, {-infinity, 18});
  const ProvenLp proven = solve_and_prove(lp);
  REQUIRE(proven.status == LpStatus::Optimal);
  CHECK(proven.bound <= -36);
  CHECK(proven.bound == Approx(-36));
  CHECK(lp.point()[0] == Approx(2));
  CHECK(lp.multipliers()[0] == Approx(-1.5));
  CHECK(lp.multipliers()[1] == Approx(-1));

  lp.remove_rows(std::vector<std::size_t>{0});
  CHECK(solve_and_prove(lp).bound == Approx(-45));
  lp.add_row(Terms{{0, 1}, {1, 1}}, {9.5, infinity});
  CHECK(solve_and_prove(lp).status == LpStatus::Infeasible);
}

TEST_CASE("free columns with inexact coefficients still give a proof") {
  const LpEngine engine = GENERATE(LpEngine::Glpk, LpEngine::Dense);
  // 0.1x + 0.7y >= 1 and 0.3x - 0.2y >= 1 add up to the objective.
  LinearProgram lp({Interval::whole(), Interval::whole()}, engine);
  lp.set_objective(Terms{{0, 0.4}, {1, 0.5}});
  lp.add_row(Terms{{0, Interval(1) / 10}, {1, 0.7}}, {1, infinity});
  lp.add_row(Terms{{0, 0.3}, {1, -0.2}}, {1, infinity});
  CHECK(solve_and_prove(lp).bound == Approx(2));
  lp.set_objective(Terms{{0, -1}});
  CHECK(solve_and_prove(lp).status == LpStatus::Unbounded);
}

TEST_CASE("numbers that the engine cannot take only relax the problem") {
  const LpEngine engine = GENERATE(LpEngine::Glpk, LpEngine::Dense);
  LinearProgram lp({{0, 1e300}, {undefined, 1}}, engine);
  lp.set_objective(Terms{{0, 1}, {1, -1}});
  lp.add_row(Terms{{0, undefined}}, {1, 2});
  lp.add_row(Terms{{0, infinity}, {1, 1}}, {1, 2});
  lp.add_row(Terms{}, {-1, undefined});
  CHECK(solve_and_prove(lp).bound == -1);
  CHECK(LinearProgram({}, engine).solve() == LpStatus::Optimal);
}

TEST_CASE("a planted point is never cut off, and the proof meets the simplex method's value") {
  const LpEngine engine = GENERATE(LpEngine::Glpk, LpEngine::Dense);
  Random random(1);
  for (int trial = 0; trial < 300; ++trial) {
    const std::size_t n = 1 + random.below(8);
    Point planted;
    Box box;
    for (std::size_t j = 0; j < n; ++j) {
      planted.push_back(random.uniform(-5, 5));
      box.emplace_back(planted[j] - random.uniform(0, 3), planted[j] + random.uniform(0, 3));
    }
    const auto random_form = [&](Interval& at_planted) {
      Terms terms;
      at_planted = 0;
      for (std::size_t j = 0; j < n; ++j) {
        if (random.below(3) == 0) continue;
        terms.push_back({j, random.uniform(-2, 2)});
        at_planted += terms.back().coefficient * planted[j];
      }
      return terms;
    };
    LinearProgram lp(box, engine);
    Interval value;
    for (int round = 0; round < 12; ++round) {
      const Terms row = random_form(value);
      const Interval sides =
          round % 5 == 0 ? value : Interval(value.lo - random.uniform(), infinity);
      if (round % 4 == 3) {
        lp.set_row(random.below(lp.rows().size()), row, sides);
      } else {
        lp.add_row(row, sides);
      }
      if (round == 8) lp.remove_rows(std::vector<std::size_t>{1, 2});
      lp.set_objective(random_form(value));
      const ProvenLp proven = solve_and_prove(lp);
      REQUIRE(proven.status == LpStatus::Optimal);
      REQUIRE(proven.bound <= value.hi);
      REQUIRE(proven.bound == Approx(lp.value()).margin(1e-6));
    }
  }
}
