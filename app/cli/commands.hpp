#pragma once

#include <string_view>
#include <vector>

#include "command_line.hpp"

namespace cota::cli {

/// A command declares its arguments, parses them and prints to standard output. It reports bad
/// input by throwing InputError.
struct Command {
  std::string_view name;
  std::string summary;
  void (*run)(CommandLine&) = nullptr;
};

std::vector<Command> commands();

void solve_command(CommandLine& line);
void compare_command(CommandLine& line);
void convert_command(CommandLine& line);
void relax_command(CommandLine& line);
void fit_command(CommandLine& line);
void check_command(CommandLine& line);
void lesson_command(CommandLine& line);
void methods_command(CommandLine& line);

}  // namespace cota::cli
