#include "measure.hpp"

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <stdexcept>

namespace cota::benchmark {
namespace {

double milliseconds(timeval time) {
  return 1e3 * static_cast<double>(time.tv_sec) + 1e-3 * static_cast<double>(time.tv_usec);
}

ProcessCost run_once(std::vector<std::string> words) {
  words.insert(words.begin(), COTA_PROGRAM);
  std::vector<char*> argv(words.size() + 1);
  std::transform(words.begin(), words.end(), argv.begin(), [](std::string& w) { return w.data(); });
  const pid_t child = fork();
  if (child == 0) {
    const int nowhere = open("/dev/null", O_WRONLY);
    dup2(nowhere, STDOUT_FILENO);
    dup2(nowhere, STDERR_FILENO);
    execv(COTA_PROGRAM, argv.data());
    _exit(127);
  }
  int status = 0;
  rusage usage{};
  if (child < 0 || wait4(child, &status, 0, &usage) < 0 || !WIFEXITED(status) ||
      WEXITSTATUS(status) > 2) {
    throw std::runtime_error("cota did not run to its end");
  }
  return {milliseconds(usage.ru_utime) + milliseconds(usage.ru_stime),
          static_cast<double>(usage.ru_maxrss) / 1000, WEXITSTATUS(status)};
}

}  // namespace

ProcessCost run_cota(const std::vector<std::string>& arguments, int repeats) {
  std::vector<double> times;
  ProcessCost cost;
  for (int i = 0; i < repeats; ++i) {
    cost = run_once(arguments);
    times.push_back(cost.milliseconds);
  }
  cost.milliseconds = median(times);
  return cost;
}

}  // namespace cota::benchmark
