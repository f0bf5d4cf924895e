#include <cstdio>

#include "measure.hpp"
#include "reference.hpp"
#include "sections.hpp"

namespace cota::benchmark {

void whole_process() {
  constexpr int repeats = 21;
  std::printf("| model | `fast`, ms | `textbook`, ms |\n| --- | --- | --- |\n");
  std::vector<double> fast;
  std::vector<double> taught;
  for (const Reference& example : textbook()) {
    if (!example.has_tag("plane")) continue;
    const std::string file = example.file.string();
    fast.push_back(run_cota({"solve", file}, repeats).milliseconds);
    taught.push_back(run_cota({"solve", file, "--preset", "textbook"}, repeats).milliseconds);
    std::printf("| %s | %.1f | %.1f |\n", example.name.c_str(), fast.back(), taught.back());
  }
  std::printf("| median | %.1f | %.1f |\n", median(fast), median(taught));
  std::printf("\nStart-up alone, `cota -v`: %.1f ms\n", run_cota({"-v"}, repeats).milliseconds);
}

}  // namespace cota::benchmark
