#include <QApplication>
#include <QMouseEvent>
#include <cmath>
#include <iostream>

#include "benchmark/measure.hpp"
#include "main_window.hpp"
#include "model/start.hpp"
#include "sections.hpp"
#include "support/phrase.hpp"
#include "views/board.hpp"
#include "views/region_view.hpp"

namespace cota::benchmark {
namespace {

void send_mouse(QWidget& view, QEvent::Type type, QPointF at) {
  QMouseEvent event(type, at, view.mapToGlobal(at), Qt::LeftButton, Qt::LeftButton, {});
  QApplication::sendEvent(&view, &event);
}

/// Each frame is a move of the mouse, the whole run, and the painting of every view.
std::vector<double> drag_times(const gui::Opening& example, const std::string& method) {
  gui::State state;
  Options options = gui::window_options();
  options.method = method;
  state.set_options(options);
  gui::MainWindow window(state);
  window.resize(1600, 900);
  window.show();
  window.load(example);
  state.wait();
  QApplication::processEvents();

  auto& view = dynamic_cast<gui::RegionView&>(*window.board().view("region"));
  const gui::PlotFrame frame = view.frame();
  send_mouse(view, QEvent::MouseButtonPress,
             frame.pixel(state.axes().project(starting_point(state.model(), {}))));
  std::vector<double> times(40);
  for (std::size_t k = 0; k < times.size(); ++k) {
    const double angle = 0.15 * static_cast<double>(k);
    const scene::Vec2 share{0.5 + 0.35 * std::cos(angle), 0.5 + 0.35 * std::sin(angle)};
    times[k] = cpu_milliseconds(1, [&] {
      send_mouse(view, QEvent::MouseMove, frame.pixel(frame.window().at(share)));
      state.wait();
      QApplication::processEvents();
    });
  }
  return times;
}

}  // namespace

void dragged_start() {
  std::cout << "| example | method | median, ms | slowest, ms |\n| --- | --- | --- | --- |\n";
  for (const gui::Opening& example : gui::examples()) {
    const QString name = example.name.section('.', 0, 0);
    if (!QStringList{"kkt-corner", "islands", "hartman3"}.contains(name)) continue;
    for (const char* method : {"penalty", "slp", "sqp", "grg"}) {
      const std::vector<double> times = drag_times(example, method);
      std::cout << phrase("| %1 | %2 | %3 | %4 |\n", name.toStdString(), method,
                          readable(median(times), 2),
                          readable(*std::max_element(times.begin(), times.end()), 2));
    }
  }
}

}  // namespace cota::benchmark
