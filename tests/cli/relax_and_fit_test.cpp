#include "run_cota.hpp"

using namespace cota;

namespace {

void check_refused(const std::string& command, const std::string& words) {
  const Ran ran = shell(command);
  INFO(command << '\n' << ran.err);
  CHECK(ran.status == 2);
  CHECK(ran.out.empty());
  CHECK(ran.says(words));
}

}  // namespace

TEST_CASE("relax gives the estimator's values at each point") {
  const Ran ran = shell(
      "cota relax examples/saddle.cota --estimator mccormick --at x1=1,x2=2 --at x2=5 --json");
  REQUIRE(ran.status == 0);
  const auto json = ran.json();
  CHECK(json["estimator"] == "mccormick");
  CHECK(json["valid"] == true);
  // On [0, 5]^2 the product lies between max(0, 5 x1 + 5 x2 - 25) and 5 min(x1, x2).
  CHECK(json["points"][0].dump() == R"({"x":{"x1":1,"x2":2},"value":-1,"under":-3,"over":2})");
  CHECK(json["points"][1]["x"]["x1"] == 2.5);
  CHECK(json["points"][1]["under"] == 5);
  CHECK(shell("cota relax examples/saddle.cota").says("under"));
}

TEST_CASE("relax marks a missing side and an approximation, and takes constraints and options") {
  const Scratch scratch;
  const std::string file =
      quoted(scratch.write("m.cota", "min x/y\n wave: sin(x*y) <= 0\n 1 <= x, y <= 4"));
  const auto relax = [&](const std::string& rest) {
    return shell("cota relax " + file + " --json " + rest).json();
  };
  CHECK(relax("--estimator zamora-grossmann")["points"][0]["over"].is_null());
  CHECK(relax("--estimator envelope --constraint wave")["valid"] == false);
  CHECK(relax("--estimator alpha-bb --set alpha=2 --at x=2,y=2")["points"][0]["under"] ==
        1 - 2 * 2 - 2 * 2);
  check_refused("cota relax " + file + " --estimator rlt", "x/y is not one");
  check_refused("cota relax " + file + " --at x=9", "x = 9 lies outside its bounds, [1, 4]");
  check_refused("cota relax " + file + " --at z=1", "no variable 'z'");
  check_refused("cota relax " + file + " --constraint 2", "no constraint '2'");
}

TEST_CASE("fit reads a table whose last column is the value") {
  const Scratch scratch;
  const std::string file =
      quoted(scratch.write("v.csv", "t;y\n-2;7\n-1;5\n0;3\n2;3\n3;5\n4,5;8\n"));
  const Ran ran = shell("cota fit " + file + " --method fit-linear --pieces 1 --json --steps");
  REQUIRE(ran.status == 0);
  const auto json = ran.json();  // The samples lie on 1 + 2|t - 1|.
  CHECK(json["status"] == "local");
  CHECK(json["x"]["t"].get<double>() == Approx(1));
  CHECK(json["estimate"].get<double>() == Approx(1));
  CHECK(json["residual"].get<double>() < 1e-9);
  CHECK(json["fitted"][5].get<double>() == Approx(8));
  CHECK(ran.says("A linear program lowers the residual"));
  CHECK(shell("cota fit examples/valley.csv --method fit-quadratic").says("no bound"));
}

TEST_CASE("fit names what is wrong with a table") {
  const Scratch scratch;
  const auto fit = [&](const std::string& text) {
    return "cota fit " + quoted(scratch.write("t.csv", text));
  };
  check_refused(fit("x,y,f\n1,2,3\n4,5,6\n"), "there are 2, and this fit needs at least 4");
  check_refused(fit("x,f\n1,2\n3,many\n5,6\n"), "row 3, column 2");
  check_refused(fit("x,y,f\n1,2,3\n4,5\n7,8,9\n"), "row 3");
  check_refused(fit("x,f\n1,2\n") + " --method sbb", "The fits are fit-linear,");
  check_refused(fit("x,f\n1,2\n") + " --pieces -1", "pieces");
}
