#include <cmath>
#include <cstdio>
#include <fstream>
#include <stdexcept>

#include "cota/read.hpp"
#include "cota/solve.hpp"
#include "measure.hpp"
#include "scratch.hpp"
#include "sections.hpp"
#include "support/random.hpp"

namespace cota::benchmark {
namespace {

constexpr int variables = 6;

/// A bowl with ripples, at seeded points.
std::string write_samples(const Scratch& scratch, int count) {
  const std::filesystem::path file = scratch / (std::to_string(count) + ".csv");
  std::ofstream out(file);
  Random random(1);
  for (int k = 0; k < count; ++k) {
    double value = 0;
    for (int j = 0; j < variables; ++j) {
      const double x = random.uniform(-5, 5);
      value += (x - 1) * (x - 1) + 3 - 3 * std::cos(3 * (x - 1));
      out << x << ',';
    }
    out << value << '\n';
  }
  return file.string();
}

void count_basins() {
  constexpr int seeds = 100;
  const Model funnel = read_model(std::string(COTA_SOURCE_DIR) + "/examples/funnel.cota");
  const double deepest = solve(funnel).objective.value_or(0) + 1e-3;
  std::printf("\n| `funnel`, %d seeds | the fit finds the minimum | the best sample does |\n",
              seeds);
  std::printf("| --- | --- | --- |\n");
  for (const char* method : {"fit-linear", "fit-quadratic"}) {
    int by_fit = 0;
    int by_sample = 0;
    for (std::uint64_t seed = 0; seed < seeds; ++seed) {
      const Result result =
          solve(funnel, {.method = method, .preset = Preset::Textbook, .seed = seed});
      by_fit += result.objective.value_or(infinity) <= deepest ? 1 : 0;
      for (const Statistic& entry : result.stats) {
        by_sample += entry.name == "from_best_sample" && entry.value <= deepest ? 1 : 0;
      }
    }
    std::printf("| `%s` | %d | %d |\n", method, by_fit, by_sample);
  }
}

}  // namespace

void fits() {
  const Scratch scratch;
  std::printf("| `cota fit` | 1,000 samples | 10,000 samples | time, memory |\n");
  std::printf("| --- | --- | --- | --- |\n");
  for (const char* method : {"fit-linear", "fit-quadratic", "fit-piecewise-quadratic"}) {
    std::vector<ProcessCost> costs;
    std::printf("| `%s` |", method);
    for (const int count : {1000, 10'000}) {
      costs.push_back(run_cota({"fit", write_samples(scratch, count), "--method", method}, 1));
      if (costs.back().exit_status != 0) throw std::runtime_error("the fit was refused");
      std::printf(" %.0f ms, %.1f MB |", costs.back().milliseconds, costs.back().megabytes);
    }
    std::printf(" ×%.1f, ×%.1f |\n", costs[1].milliseconds / costs[0].milliseconds,
                costs[1].megabytes / costs[0].megabytes);
  }
  count_basins();
}

}  // namespace cota::benchmark
