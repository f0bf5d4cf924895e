#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "command_line.hpp"
#include "cota/options.hpp"

// The values that options take. Each parser throws InputError.

namespace cota::cli {

double parse_real(std::string_view text);
/// A whole number, 0 or more. It may be written as `1e6`.
std::int64_t parse_count(std::string_view text);
std::uint64_t parse_seed(std::string_view text);
Preset parse_preset(std::string_view text);
/// `key=value`
Setting parse_setting(std::string_view text);
/// `x=1,y=2`
std::vector<StartValue> parse_point(std::string_view text);

/// An option that every method takes: `--gap 0.01`, or `gap=0.01` in the AMPL protocol.
struct RunOption {
  std::string name;
  std::string value_name;
  std::string help;
  void (*apply)(Options&, const std::string& value) = nullptr;
};

std::vector<RunOption> run_options();

/// Declares all of `run_options`, for `options`.
void add_run_options(CommandLine& line, Options& options);

}  // namespace cota::cli
