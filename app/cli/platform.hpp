#pragma once

#include <atomic>
#include <string>
#include <vector>

// All that differs between POSIX systems and Windows.

namespace cota::cli {

/// Prepares the console, and gives the arguments after the program's name, in UTF-8.
std::vector<std::string> start_up(int argc, char** argv);

bool errors_go_to_a_terminal();

/// From now on Ctrl-C, a request to terminate or a closed pipe sets the flag and ends nothing.
/// A third Ctrl-C ends the program.
const std::atomic<bool>& catch_interrupts();

}  // namespace cota::cli
