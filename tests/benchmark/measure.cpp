#include "measure.hpp"

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <chrono>
#include <stdexcept>

namespace cota::benchmark {
namespace {

double milliseconds(timeval time) {
  return 1e3 * static_cast<double>(time.tv_sec) + 1e-3 * static_cast<double>(time.tv_usec);
}

}  // namespace

ProcessRun run_program(std::vector<std::string> words) {
  std::vector<char*> argv(words.size() + 1);
  std::transform(words.begin(), words.end(), argv.begin(), [](std::string& w) { return w.data(); });
  std::array<int, 2> ends{};
  if (pipe(ends.data()) != 0) throw std::runtime_error("cannot make a pipe");
  const auto start = std::chrono::steady_clock::now();
  const pid_t child = fork();
  if (child == 0) {
    dup2(ends[1], STDOUT_FILENO);
    dup2(open("/dev/null", O_WRONLY), STDERR_FILENO);
    execvp(argv[0], argv.data());
    _exit(127);
  }
  close(ends[1]);
  ProcessRun run;
  std::array<char, 4096> block{};
  for (ssize_t size = 0; (size = read(ends[0], block.data(), block.size())) > 0;)
    run.output.append(block.data(), size);
  close(ends[0]);
  int status = 0;
  rusage usage{};
  if (child < 0 || wait4(child, &status, 0, &usage) < 0 || WEXITSTATUS(status) == 127) {
    throw std::runtime_error("cannot run " + words[0]);
  }
  run.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  run.cost = {milliseconds(usage.ru_utime) + milliseconds(usage.ru_stime),
              static_cast<double>(usage.ru_maxrss) / 1000,
              WIFEXITED(status) ? WEXITSTATUS(status) : -1};
  return run;
}

ProcessCost run_cota(const std::vector<std::string>& arguments, int repeats) {
  std::vector<std::string> words = arguments;
  words.insert(words.begin(), COTA_PROGRAM);
  std::vector<double> times;
  ProcessCost cost;
  for (int i = 0; i < repeats; ++i) {
    cost = run_program(words).cost;
    if (cost.exit_status != 0 && cost.exit_status != 2)
      throw std::runtime_error("cota did not run to its end");
    times.push_back(cost.milliseconds);
  }
  cost.milliseconds = median(times);
  return cost;
}

}  // namespace cota::benchmark
