#include "run_cota.hpp"

using namespace cota;

TEST_CASE("lesson prints the stops with their numbers and answers") {
  const Ran ran = shell("cota lesson tests/lesson/samples/version-1.lesson");
  CHECK(ran.status == 0);
  CHECK(ran.says("[x] No"));
  CHECK(ran.says("The answer is −1.083."));
}

TEST_CASE("a model is no lesson, and a lesson no model") {
  const Ran model = shell("cota lesson examples/saddle.cota");
  CHECK(model.status == 2);
  CHECK(model.says("saddle.cota:3:1:"));
  const Ran lesson = shell("cota solve tests/lesson/samples/version-1.lesson");
  CHECK(lesson.status == 2);
  CHECK(lesson.says("'cota lesson'"));
}
