#include <cmath>
#include <cstdio>
#include <nlohmann/json.hpp>

#include "measure.hpp"
#include "model/polynomial.hpp"
#include "scratch.hpp"
#include "sections.hpp"
#include "support/phrase.hpp"
#include "support/random.hpp"

namespace cota::benchmark {
namespace {

struct Shape {
  std::size_t degree;
  std::size_t variables;
};

/// `count` monomials are drawn of each degree, with whole coefficients from -10 to 10.
Polynomial random_polynomial(Shape shape, std::size_t count, Random& random) {
  Polynomial sum;
  for (std::size_t degree = 1; degree <= shape.degree; ++degree) {
    for (std::size_t k = 0; k < count; ++k) {
      Monomial monomial(degree);
      for (std::size_t& variable : monomial) variable = random.below(shape.variables);
      std::sort(monomial.begin(), monomial.end());
      sum.add(monomial, std::round(random.uniform(-10, 10)));
    }
  }
  return sum;
}

std::string text_of(const Polynomial& polynomial) {
  std::string text = "0";
  for (const auto& [monomial, coefficient] : polynomial.terms()) {
    text += (coefficient.lo < 0 ? " - " : " + ") + exact(std::abs(coefficient.lo));
    for (const std::size_t j : monomial) text += "*x" + std::to_string(j + 1);
  }
  return text;
}

/// Two inequalities and an equation, which all pass through one random point of [-1, 1]^n.
std::string random_program(Shape shape, std::uint64_t seed) {
  Random random(seed);
  Box planted;
  for (std::size_t j = 0; j < shape.variables; ++j) planted.emplace_back(random.uniform(-1, 1));
  std::string text =
      "minimize " + text_of(random_polynomial(shape, 2 * shape.variables, random)) + "\n";
  for (const char* relation : {" <= ", " >= ", " = "}) {
    const Polynomial body = random_polynomial(shape, shape.variables / 2, random);
    double value = 0;
    for (const auto& [monomial, coefficient] : body.terms())
      value += coefficient.lo * range_of(monomial, planted).lo;
    text += text_of(body) + relation + exact(value) + "\n";
  }
  for (std::size_t j = 1; j <= shape.variables; ++j)
    text += "-1 <= x" + std::to_string(j) + " <= 1\n";
  return text;
}

}  // namespace

void rlt_options() {
  constexpr std::uint64_t seeds = 3;
  const std::vector<Shape> shapes = {{2, 10}, {3, 7}, {4, 5}, {4, 10}};
  const std::vector<std::vector<std::string>> variants = {{},
                                                          {"j-sets=off"},
                                                          {"branching=max"},
                                                          {"branching=sum"},
                                                          {"branching=coefficient"},
                                                          {"branching=range"},
                                                          {"branching=density"},
                                                          {"warm-start=off"},
                                                          {"early-stop=10"}};

  const Scratch scratch;
  std::printf("| options |");
  for (const Shape shape : shapes)
    std::printf(" degree %zu, %zu variables |", shape.degree, shape.variables);
  std::printf("\n| --- | --- | --- | --- | --- |\n");
  for (const std::vector<std::string>& settings : variants) {
    std::printf("| %s |", settings.empty() ? "defaults" : ("`" + settings.front() + "`").c_str());
    for (const Shape shape : shapes) {
      double log_time = 0;
      double log_nodes = 0;
      double megabytes = 0;
      int open = 0;
      for (std::uint64_t seed = 1; seed <= seeds; ++seed) {
        const std::string file =
            to_utf8(scratch.write("program.cota", random_program(shape, seed)));
        std::vector<std::string> words = {COTA_PROGRAM, "solve",  file,           "--method",
                                          "rlt",        "--json", "--time-limit", "3"};
        for (const std::string& setting : settings) words.insert(words.end(), {"--set", setting});
        const ProcessRun run = run_program(words);
        const ProcessCost cost = run.cost;
        const nlohmann::json result = nlohmann::json::parse(run.output);
        log_time += std::log(cost.milliseconds) / seeds;
        log_nodes += std::log(result["nodes"].get<double>()) / seeds;
        megabytes = std::max(megabytes, cost.megabytes);
        open += result["status"] == "optimal" ? 0 : 1;
      }
      std::printf(" %.0f ms, %.0f nodes, %.0f MB", std::exp(log_time), std::exp(log_nodes),
                  megabytes);
      std::printf(open > 0 ? " (%d open) |" : " |", open);
    }
    std::printf("\n");
    std::fflush(stdout);
  }
}

}  // namespace cota::benchmark
