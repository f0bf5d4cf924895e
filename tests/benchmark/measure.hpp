#pragma once

#include <algorithm>
#include <ctime>
#include <string>
#include <vector>

namespace cota::benchmark {

inline double median(std::vector<double> values) {
  std::sort(values.begin(), values.end());
  return values[values.size() / 2];
}

/// The median CPU time of `work`, in milliseconds.
template <class Work>
double cpu_milliseconds(int repeats, Work work) {
  std::vector<double> times;
  for (int i = 0; i < repeats; ++i) {
    const std::clock_t start = std::clock();
    work();
    times.push_back(1000.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
  }
  return median(times);
}

struct ProcessCost {
  double milliseconds = 0;  ///< CPU time, the user's and the system's.
  double megabytes = 0;     ///< Resident, at the peak.
  int exit_status = 0;
};

struct ProcessRun {
  ProcessCost cost;
  double seconds = 0;  ///< By the clock.
  std::string output;
};

/// Runs the program that the first word names. Its exit status is -1 if a signal ended it.
ProcessRun run_program(std::vector<std::string> words);

/// The median cost of running `cota` with these arguments, its output thrown away.
ProcessCost run_cota(const std::vector<std::string>& arguments, int repeats);

}  // namespace cota::benchmark
