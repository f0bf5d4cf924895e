#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace cota::benchmark {

/// One solver on one model.
struct Attempt {
  enum class Verdict { Proven, Open, Wrong };

  Verdict verdict = Verdict::Open;
  double seconds = 0;  ///< Of the whole process, by the clock.
  double megabytes = 0;
  long long nodes = 0;
};

struct Contest {
  std::string model;
  bool hard = false;
  Attempt ours;
  Attempt peers;
};

/// `set FOLDER [--peer SCIP] [--seconds S] [--tag T] [--threads N] [--out FOLDER]`: solves a folder
/// of models and holds each answer against its reference.csv. Returns the exit status.
int problem_set(const std::vector<std::string>& arguments);

/// The share of models that each solver proves within a factor of the faster one's time, as SVG.
void write_performance_profile(const std::vector<Contest>& contests,
                               const std::filesystem::path& file);

}  // namespace cota::benchmark
