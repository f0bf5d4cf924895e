#include "lessons.hpp"
#include "support/overloaded.hpp"
#include "support/phrase.hpp"

namespace cota::lesson {
namespace {

using Standing = Attempt::Standing;

/// Every wrong answer must get a hint, and then the right one must be taken.
void answer(const Question& question, const Staging& staging) {
  Attempt attempt(question, staging);
  const auto expect_hint = [&] {
    CHECK(attempt.standing() == Standing::Wrong);
    CHECK(attempt.hint() != nullptr);
  };
  std::visit(Overloaded{[](std::monostate) { FAIL("a question has no key"); },
                        [&](const RightChoices& key) {
                          REQUIRE(key.places.size() == 1);
                          const std::size_t count =
                              std::get<std::vector<Choice>>(question.answer).size();
                          for (std::size_t i = 0; i < count; ++i) {
                            if (i == key.places[0]) continue;
                            attempt.choose(i);
                            expect_hint();
                          }
                          attempt.choose(key.places[0]);
                        },
                        [&](const RightNumber& key) {
                          attempt.type(exact(key.value + 1));
                          expect_hint();
                          attempt.type(readable(key.value, 3));
                        },
                        [&](const RightNodes& key) {
                          attempt.click(scene::root_node);
                          expect_hint();
                          attempt.click(key.nodes.back());
                        }},
             staging.key);
  CHECK(attempt.standing() == Standing::Right);
}

double number_asked(const std::string& name, const std::string& heading) {
  const StagedLesson staged =
      staged_from(read_file(source_path("examples/lessons/" + name + ".lesson")));
  for (std::size_t i = 0; i < staged.stagings.size(); ++i) {
    if (plain_text(staged.lesson.stops[i].heading) == heading)
      return std::get<RightNumber>(staged.stagings[i].key).value;
  }
  throw std::logic_error("no stop " + heading);
}

}  // namespace

TEST_CASE("every lesson of the course plays to its end") {
  int lessons = 0;
  for (const auto& file : std::filesystem::directory_iterator(source_path("examples/lessons"))) {
    const StagedLesson staged = staged_from(read_file(file.path()));
    int questions = 0;
    for (std::size_t i = 0; i < staged.stagings.size(); ++i) {
      const Stop& stop = staged.lesson.stops[i];
      INFO(staged.lesson.title << ": " << plain_text(stop.heading));
      CHECK_FALSE(stop.prose.empty());
      if (stop.question) answer(*stop.question, staged.stagings[i]);
      questions += stop.question ? 1 : 0;
    }
    CHECK(questions >= 2);
    ++lessons;
  }
  CHECK(lessons >= 12);
}

// The answer comes from the run, and the hints tell a student how to work it out on paper.
TEST_CASE("the run's answers are those that the hints lead to") {
  CHECK(number_asked("02-kkt", "A multiplier is a price") == Approx(0.1 * 2 / 3).epsilon(1e-5));
  CHECK(number_asked("03-penalties-and-barriers", "Raise the fine") == Approx(1.0 / 21));
  CHECK(number_asked("04-intervals", "Calculating with ranges") == Approx(0 - 6));
  CHECK(number_asked("04-intervals", "Halve the range") == Approx(0.75 * 0.75 - 3));
  CHECK(number_asked("05-mccormick", "Where they are worst") == Approx(2 * 3 / 4.0));
  CHECK(number_asked("06-envelopes-and-alpha-bb", "Envelopes, term by term") == Approx(-3 * 4));
  CHECK(number_asked("06-envelopes-and-alpha-bb", "Just enough") == Approx(3 * 2 * 2 / 4));
  CHECK(number_asked("10-rlt", "Reformulate") == 4);
  CHECK(number_asked("10-rlt", "The rows multiply") == 4 + 12 + 4);
}

TEST_CASE("a number is read as a student types it") {
  const StagedLesson staged = staged_from(sample_text());
  const auto standing_after = [&](const char* typed) {
    Attempt attempt(*staged.lesson.stops[1].question, staged.stagings[1]);
    attempt.type(typed);
    return attempt.standing();
  };
  for (const char* typed : {"-1.083", " −1,083 ", "-13/12", "-(1 + 1/12)", "-1083e-3"})
    CHECK(standing_after(typed) == Standing::Right);
  for (const char* typed : {"1.083", "-1.08"}) CHECK(standing_after(typed) == Standing::Wrong);
  for (const char* typed : {"", "low", "objective", "[last step].objective", "1/0", "1.2.3"})
    CHECK(standing_after(typed) == Standing::Unreadable);
}

TEST_CASE("hints come in order, and a choice's own comes first") {
  const StagedLesson staged = staged_from(sample_text());
  Attempt typed(*staged.lesson.stops[1].question, staged.stagings[1]);
  for (const char* hint : {"First.", "Second.", "Second."}) {
    typed.type("5");
    CHECK(plain_text(*typed.hint()) == hint);
  }
  Attempt chosen(*staged.lesson.stops[0].question, staged.stagings[0]);
  chosen.choose(0);
  CHECK(plain_text(*chosen.hint()) == "Compare.");
  chosen.choose(2);
  CHECK(plain_text(*chosen.hint()) == "On any other.");
}

}  // namespace cota::lesson
