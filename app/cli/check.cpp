#include <algorithm>
#include <iostream>

#include "advice/advice.hpp"
#include "advice/model_class.hpp"
#include "commands.hpp"
#include "io/json_writer.hpp"
#include "methods/method.hpp"
#include "model_file.hpp"
#include "support/phrase.hpp"

namespace cota::cli {
namespace {

std::vector<std::string> names_of_methods(const Model& model) {
  std::vector<std::string> names;
  for (const Method* method : methods_for(model)) names.emplace_back(method->name);
  return names;
}

std::string check_as_json(const Model& model) {
  const ModelClass kind = classify(model);
  const auto [convex, concave] = kind.objective;
  JsonWriter json;
  json.begin_object().member("class", abbreviation(kind));
  json.member("variables", model.variables.size()).member("integers", kind.integers);
  json.member("constraints", model.constraints.size()).member("convex", kind.convex);
  json.member("objective",
              convex ? (concave ? "linear" : "convex") : (concave ? "concave" : "unknown"));
  json.member("methods", names_of_methods(model)).key("advice").begin_array();
  for (const Advice& advice : advise(model)) {
    const Position at = advice.note.position;
    const auto known = [](int number) { return number > 0 ? std::optional(number) : std::nullopt; };
    json.begin_object().member("kind", to_string(advice.kind));
    json.member("line", known(at.line)).member("column", known(at.column));
    json.member("text", advice.note.cause).member("mend", advice.note.mend).end_object();
  }
  return json.end_array().end_object().text();
}

void print_check(const ModelFile& file) {
  const Model& model = file.model();
  const ModelClass kind = classify(model);
  std::cout << phrase("This is %1 (%2).", class_in_words(kind), abbreviation(kind)) << '\n'
            << phrase("Variables: %1. Integers: %2. Constraints: %3.", model.variables.size(),
                      kind.integers, model.constraints.size())
            << '\n'
            << convexity_in_words(kind, model) << '\n'
            << phrase("Methods that apply: %1.", listed(names_of_methods(model))) << '\n';
  const std::vector<Advice> all = advise(model);
  if (all.empty()) std::cout << phrase("There is no advice on its form.") << '\n';
  constexpr std::size_t most = 100;
  for (std::size_t k = 0; k < std::min(all.size(), most); ++k) {
    std::cout << '\n' << to_string(located(all[k].note, file.reading.typed, file.name)) << '\n';
  }
  if (all.size() > most) {
    std::cout << '\n'
              << phrase("There are %1 more, which --json lists.", all.size() - most) << '\n';
  }
}

}  // namespace

void check_command(CommandLine& line) {
  std::string name;
  bool json = false;
  line.operand("MODEL", name, phrase("The model's file"));
  line.flag("--json", json, phrase("Print one JSON object"));
  line.parse();
  const ModelFile file = open_model(name);
  if (json) {
    std::cout << check_as_json(file.model()) << '\n';
  } else {
    print_check(file);
  }
}

}  // namespace cota::cli
