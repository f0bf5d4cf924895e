#include "run_cota.hpp"

using namespace cota;

TEST_CASE("check gives the class, the methods and each piece of advice at its line") {
  const Ran ran = shell("cota check examples/kkt-corner.cota --json");
  REQUIRE(ran.status == 0);
  const auto json = ran.json();
  CHECK(json["class"] == "QCP");
  CHECK(json["convex"] == true);
  CHECK(json["methods"].dump().find("reduced-gradient") == std::string::npos);
  CHECK(json["advice"][0]["kind"] == "bounds");
  CHECK(json["advice"][0]["line"] == 3);
  CHECK(shell("cota check examples/kkt-corner.cota").says("kkt-corner.cota:3:"));
}

TEST_CASE("a local method's infeasible iterate is given, but with no objective") {
  const auto json = shell(
                        "cota solve examples/penalty-line.cota --method penalty --set r=1 "
                        "--iteration-limit 1 --json")
                        .json();
  CHECK(json["objective"].is_null());
  CHECK(json["x"]["x1"].get<double>() == Approx(4.0 / 3));
}
