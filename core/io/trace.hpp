#pragma once

#include <cstddef>
#include <filesystem>
#include <iosfwd>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "cota/model.hpp"
#include "cota/options.hpp"
#include "cota/steps.hpp"

// A run as JSON Lines: a header with the model and the options, then a line for each step.
// To store a new kind of step, describe its fields as io/trace/layout.hpp shows.

namespace cota {

/// Writes to a stream, such as that of an AtomicFile. The stream and the model must outlive it.
class TraceWriter {
 public:
  /// Writes the header. `model_text` is in the `.cota` language. `shown_step`, counted from 0, is
  /// where the window should reopen.
  TraceWriter(std::ostream& out, const Model& model, std::string_view model_text,
              const Options& options, std::optional<std::size_t> shown_step = std::nullopt);

  void add(const Step& step);

 private:
  std::ostream& out_;
  const Model& model_;
};

struct Trace {
  std::string model_text;
  Model model;
  Options options;
  std::vector<Step> steps;
  std::optional<std::size_t> shown_step;  ///< Within `steps`.
  /// Set if the file is cut off or damaged; `steps` then holds those before that place.
  std::optional<Diagnostic> notice;
};

/// Throws InputError if the header is faulty or from a newer version.
Trace read_trace(std::istream& in, std::string_view file);
Trace read_trace(const std::filesystem::path& file);

/// By the file's first line, whatever its name. False if it cannot be read.
bool is_trace(const std::filesystem::path& file);

}  // namespace cota
