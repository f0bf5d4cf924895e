#include <cmath>
#include <filesystem>
#include <iostream>
#include <optional>

#include "cota/solve.hpp"
#include "hock_schittkowski.hpp"
#include "measure.hpp"
#include "methods/method.hpp"
#include "model/start.hpp"
#include "scratch.hpp"
#include "sections.hpp"
#include "slsqp.hpp"
#include "support/phrase.hpp"

namespace cota::benchmark {
namespace {

/// The points at which the functions were evaluated, if the published optimum was reached.
std::optional<double> evaluations(const PublishedProblem& problem, const Options& options) {
  const Result result = solve(problem.model(), options);
  if (result.status != Status::Local ||
      std::abs(result.objective.value_or(infinity) - problem.optimum) > 1e-4) {
    return std::nullopt;
  }
  return result.stats.front().value;
}

template <class Count>
void print_row(const std::string& name, Count count) {
  std::vector<double> counts;
  std::cout << "| " << name;
  for (const PublishedProblem& problem : hock_schittkowski()) {
    const std::optional<double> found = count(problem);
    std::cout << " | " << (found ? readable(*found, 6) : "-");
    if (found) counts.push_back(*found);
  }
  std::cout << " | " << (counts.empty() ? "-" : readable(median(counts), 6)) << " |\n";
}

/// A chain of equal links that hangs between two points, with two variables for each joint.
std::string hanging_chain(int joints) {
  const auto at = [&](const char* axis, int joint) {
    if (joint > 0 && joint <= joints) return axis + std::to_string(joint);
    return std::to_string(axis[0] == 'x' ? joint : 0);
  };
  std::string text = "minimize 0";
  for (int k = 1; k <= joints; ++k) text += " + " + at("y", k);
  for (int k = 0; k <= joints; ++k) {
    text += phrase("\n(%1 - %2)^2 + (%3 - %4)^2 = 2", at("x", k + 1), at("x", k), at("y", k + 1),
                   at("y", k));
  }
  return text + '\n';
}

}  // namespace

void local_evaluations() {
  std::string rule = "| --- | --- |";
  std::cout << "| method";
  for (const PublishedProblem& problem : hock_schittkowski()) {
    std::cout << " | " << problem.number;
    rule += " --- |";
  }
  std::cout << " | median |\n" << rule << '\n';

  for (const Method& method : methods()) {
    if (method.family != Family::Local) continue;
    const std::string name(method.name);
    print_row("`" + name + "`", [&](const PublishedProblem& problem) {
      return method.refusal(problem.model()) ? std::nullopt
                                             : evaluations(problem, problem.options(name));
    });
    if (name != "sqp") continue;
    print_row("NLopt's SLSQP", [](const PublishedProblem& problem) {
      const Model model = problem.model();
      return slsqp_evaluations(model, starting_point(model, problem.options("sqp").start));
    });
    print_row("`sqp`, `hessian=exact`", [](const PublishedProblem& problem) {
      Options options = problem.options("sqp");
      options.settings = {{"hessian", "exact"}};
      return evaluations(problem, options);
    });
  }
}

void sqp_sizes() {
  std::cout << "| variables | Hessian | status | iterations | CPU, ms | whole process, MB |\n"
            << "| --- | --- | --- | --- | --- | --- |\n";
  const Scratch scratch;
  for (const int joints : {10, 100}) {
    const std::string text = hanging_chain(joints);
    const std::filesystem::path file = scratch.write("chain.cota", text);
    const Model model = parse_model(text);
    Options options{.method = "sqp"};
    std::string start;
    for (int k = 1; k <= joints; ++k) {  // A parabola that sags too little.
      options.start.push_back({"x" + std::to_string(k), 1.0 * k});
      options.start.push_back({"y" + std::to_string(k), k * (k - joints - 1.0) / joints});
    }
    for (const StartValue& value : options.start) {
      start += (start.empty() ? "" : ",") + value.variable + "=" + exact(value.value);
    }
    for (const std::string hessian : {"bfgs", "exact"}) {
      options.settings = {{"hessian", hessian}};
      Result result;
      const double time = cpu_milliseconds(3, [&] { result = solve(model, options); });
      const ProcessCost cost = run_cota({"solve", file.string(), "--method", "sqp", "--set",
                                         "hessian=" + hessian, "--start", start},
                                        1);
      std::cout << phrase("| %1 | %2 | %3 | %4 | %5 | %6 |\n", 2 * joints, hessian,
                          to_string(result.status), result.iterations, readable(time, 3),
                          readable(cost.megabytes, 2));
    }
  }
}

}  // namespace cota::benchmark
