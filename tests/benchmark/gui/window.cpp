#include <sys/resource.h>

#include <QApplication>
#include <iostream>

#include "benchmark/measure.hpp"
#include "main_window.hpp"
#include "sections.hpp"
#include "support/phrase.hpp"
#include "support/random.hpp"

namespace cota::benchmark {
namespace {

using gui::MainWindow;
using gui::State;

constexpr int frames = 60;

// Its minima are all the points of a circle, so boxes gather along it without end.
constexpr auto ring_model = R"(minimize (x^2 + y^2)^2 - 2*x^2 - 2*y^2
-2 <= x <= 2
-2 <= y <= 2)";

double peak_megabytes() {
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  return static_cast<double>(usage.ru_maxrss) / 1024;
}

void open(MainWindow& window, State& state, const gui::Opening& opening) {
  window.resize(1600, 900);
  window.show();
  window.load(opening);
  state.wait();
  QApplication::processEvents();
}

/// The CPU time of each change, with all the painting that follows from it.
std::vector<double> frame_times(const std::function<void(int)>& change) {
  std::vector<double> times;
  times.reserve(frames);
  for (int frame = 0; frame < frames; ++frame) {
    times.push_back(cpu_milliseconds(1, [&] {
      change(frame);
      QApplication::processEvents();
    }));
  }
  return times;
}

void print_row(const std::string& name, const std::vector<double>& times) {
  std::cout << phrase("| %1 | %2 | %3 |\n", name, readable(median(times), 2),
                      readable(*std::max_element(times.begin(), times.end()), 2));
}

}  // namespace

void redraw() {
  State state;
  state.set_options(gui::window_options());
  MainWindow window(state);
  std::cout << "| example | median, ms | slowest, ms |\n| --- | --- | --- |\n";
  const QStringList shown{"saddle", "camel", "islands", "two-waves", "inner-integer", "reactors"};
  for (const gui::Opening& example : gui::examples()) {
    const QString name = example.name.section('.', 0, 0);
    if (!shown.contains(name)) continue;
    open(window, state, example);
    const std::size_t count = state.step_count();
    // Runs of six steps, spread over the whole.
    print_row(name.toStdString(), frame_times([&](int frame) {
                state.go_to((frame / 6 * count / (frames / 6) + frame % 6) % count);
              }));
  }
  std::cout << phrase("\nPeak memory: %1 MB.\n", readable(peak_megabytes(), 2));
}

void large_tree() {
  State state;
  Options options = gui::window_options();
  options.gap = options.absolute_gap = 0;
  options.limits.nodes = 53'000;  // That many are examined, and most are split in two.
  state.set_options(options);
  MainWindow window(state);
  open(window, state, {"ring.cota", {}, ring_model});
  const std::size_t count = state.step_count();
  Random random(1);
  std::cout << "| action | median, ms | slowest, ms |\n| --- | --- | --- |\n";
  print_row("playing the last steps",
            frame_times([&](int frame) { state.go_to(count - frames + frame); }));
  print_row("scrubbing to any step", frame_times([&](int) { state.go_to(random.below(count)); }));
  state.go_to(gui::last_step);
  for (const char* name : {"tree", "region"}) {
    print_row(phrase("zooming the %1", name), frame_times([&](int frame) {
                window.board().view(name)->zoom(frame < frames / 2 ? 1.2 : 1 / 1.2);
              }));
  }
  std::cout << phrase("\n%1 nodes and %2 steps. Peak memory: %3 MB.\n",
                      state.recording()->search().nodes_at(count), count,
                      readable(peak_megabytes(), 2));
}

}  // namespace cota::benchmark
