#include "commands.hpp"

#include "support/phrase.hpp"

namespace cota::cli {

std::vector<Command> commands() {
  return {
      {"solve", phrase("Solve a model"), solve_command},
      {"compare", phrase("Run several methods side by side"), compare_command},
      {"check", phrase("Give a model's class, and advice on how it is written"), check_command},
      {"convert", phrase("Write a model in another format"), convert_command},
      {"relax", phrase("Evaluate an estimator under and over a function"), relax_command},
      {"fit", phrase("Fit a function under a table of samples"), fit_command},
      {"lesson", phrase("Check a lesson, and print it with its numbers and answers"),
       lesson_command},
      {"methods", phrase("List the methods, with their options"), methods_command},
  };
}

}  // namespace cota::cli
