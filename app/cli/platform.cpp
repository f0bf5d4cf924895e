#include "platform.hpp"

#include <csignal>
#include <cstdio>

#ifdef _WIN32
#define NOMINMAX
#include <io.h>
#include <windows.h>
// After windows.h, which it needs.
#include <shellapi.h>

#include "io/file.hpp"
#else
#include <unistd.h>
#endif

namespace cota::cli {
namespace {

std::atomic<bool> interrupted = false;

void on_signal(int signal) {
  // The first may come twice: a terminal signals a whole group, and a wrapper passes it on.
  const bool again = interrupted.exchange(true);
  std::signal(signal, again && signal == SIGINT ? SIG_DFL : on_signal);
}

}  // namespace

#ifdef _WIN32

std::vector<std::string> start_up(int argc, char** /*argv*/) {
  SetConsoleOutputCP(CP_UTF8);
  wchar_t** wide = CommandLineToArgvW(GetCommandLineW(), &argc);
  std::vector<std::string> words;
  for (int i = 1; i < argc; ++i) words.push_back(to_utf8(wide[i]));
  LocalFree(wide);
  return words;
}

bool errors_go_to_a_terminal() { return _isatty(_fileno(stderr)) != 0; }

#else

std::vector<std::string> start_up(int argc, char** argv) {
  return {argv + (argc > 0 ? 1 : 0), argv + argc};
}

bool errors_go_to_a_terminal() { return isatty(STDERR_FILENO) != 0; }

#endif

const std::atomic<bool>& catch_interrupts() {
  std::signal(SIGINT, on_signal);
  std::signal(SIGTERM, on_signal);
#ifdef SIGPIPE
  std::signal(SIGPIPE, on_signal);
#endif
  return interrupted;
}

}  // namespace cota::cli
