#include "advice/advice.hpp"

#include "advice/model_class.hpp"
#include "catch.hpp"
#include "local_testing.hpp"

using namespace cota;

namespace {

std::vector<Diagnostic> notes(const std::string& text, Advice::Kind kind) {
  std::vector<Diagnostic> found;
  for (const Advice& advice : advise(parse_model(text))) {
    if (advice.kind == kind) found.push_back(advice.note);
  }
  return found;
}

}  // namespace

TEST_CASE("a model's class") {
  const auto named = [](const char* text) { return abbreviation(classify(parse_model(text))); };
  CHECK(named("minimize (x + y)/2\nx - y >= 1") == "LP");
  CHECK(named("minimize x*y\nx + y <= 1\ninteger y") == "MIQP");
  CHECK(named("minimize x\nx^2 + y^2 <= 1") == "QCP");
  CHECK(named("minimize x*y^2") == "POP");
  CHECK(named("minimize x^0.5") == "NLP");
}

TEST_CASE("convexity is claimed only where it is proven") {
  const auto convex = [](const char* text) { return classify(parse_model(text)).convex; };
  CHECK(classify(example("kkt-corner")).convex);
  CHECK(convex("maximize log(x) - y^2\nexp(x) + y <= 9\nx >= 1"));
  CHECK(convex("minimize x^3\nx >= 0"));
  CHECK_FALSE(convex("minimize x^3\nx >= -1"));
  CHECK_FALSE(convex("maximize x^2"));
  CHECK_FALSE(convex("minimize x\nx^2 + y^2 = 1"));
  CHECK_FALSE(convex("minimize x\nx^2 + y^2 >= 1"));
}

TEST_CASE("a ratio is multiplied through with the divisor's sign in mind") {
  const auto mend = [](const std::string& bounds) {
    const Diagnostic note =
        notes("minimize x1\nx1/x2 <= 2\n" + bounds, Advice::Kind::Division).at(0);
    CHECK(note.position.line == 2);
    return note.mend;
  };
  CHECK(mend("x2 >= 1") == "Write x1 <= 2*x2.");
  CHECK(mend("x2 <= -1") == "Write x1 >= 2*x2.");
  CHECK(mend("x2 <= 5") == "If x2 is positive, write x1 <= 2*x2.");
  CHECK(notes("minimize x/2 + 2/x\nx >= 1", Advice::Kind::Division).empty());
}

TEST_CASE("missing bounds come with those that the constraints imply") {
  const auto found = notes("minimize x*y\nx^2 + y^2 <= 2\n0 <= y <= 1", Advice::Kind::Bounds);
  REQUIRE(found.size() == 1);
  CHECK(found[0].cause == "x has no bounds");
  CHECK(mentions(found[0].mend, "-1.42 <= x <= 1.42"));
}

TEST_CASE("a function that can leave its domain is named at its line") {
  const std::string model = "minimize x\nlog(y) <= 3\nsqrt(x*y - 1) = 3\n";
  const auto found = notes(model + "0 <= x, y <= 9", Advice::Kind::Domain);
  REQUIRE(found.size() == 2);
  CHECK(found[0].position.line == 2);
  CHECK(found[1].position.line == 3);
  CHECK(mentions(found[1].cause, "[-1, 80]"));
  CHECK(notes(model + "1 <= x, y <= 9", Advice::Kind::Domain).empty());
}

TEST_CASE("scaling, structure and the start") {
  CHECK(notes("minimize x\n1e7*x + y <= 1", Advice::Kind::Scaling).at(0).position.line == 2);
  CHECK(notes("minimize x\n0 <= x <= 1e9", Advice::Kind::Scaling).size() == 1);
  CHECK(mentions(
      notes("minimize T*x - 3*y\nx*T + y - y*T^2 = 5", Advice::Kind::Structure).at(0).cause, "T"));
  CHECK(notes("minimize x\nx^2 + y^2 = 1", Advice::Kind::Start).size() == 1);
  CHECK(advise(example("camel")).empty());
}
