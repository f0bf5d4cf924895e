#include <QApplication>
#include <QMouseEvent>
#include <iostream>

#include "benchmark/measure.hpp"
#include "lab/box_view.hpp"
#include "lab/lab_page.hpp"
#include "lab/lab_request.hpp"
#include "main_window.hpp"
#include "sections.hpp"
#include "support/phrase.hpp"

namespace cota::benchmark {
namespace {

constexpr int dragged_frames = 60;

void send(QWidget& view, QEvent::Type type, QPointF at) {
  QMouseEvent event(type, at, view.mapToGlobal(at), Qt::LeftButton, Qt::LeftButton, {});
  QApplication::sendEvent(&view, &event);
}

/// Drags the box's upper right corner inwards, and times each move with all that it repaints.
void drag_corner(const QString& example, const std::vector<std::string>& estimators) {
  gui::State state;
  state.set_options(gui::window_options());
  gui::MainWindow window(state);
  window.resize(1600, 900);
  window.show();
  for (const gui::Opening& opening : gui::examples()) {
    if (opening.name == example + ".cota") window.load(opening);
  }
  state.wait();
  gui::LabState& lab = window.open_lab()->lab();
  gui::LabRequest request;
  for (const std::string& name : estimators) request.kinds.push_back(&estimator_named(name));
  apply(request, lab);
  window.grab();

  auto& view = dynamic_cast<gui::BoxView&>(*window.board().view("gap"));
  const scene::Rect ground = lab.bench().ground();
  const auto corner = [&](double share) { return view.frame().pixel(ground.at({share, share})); };
  send(view, QEvent::MouseButtonPress, corner(1));
  std::vector<double> times;
  for (int frame = 1; frame <= dragged_frames; ++frame) {
    times.push_back(cpu_milliseconds(1, [&] {
      send(view, QEvent::MouseMove, corner(0.98 - 0.6 * frame / dragged_frames));
      QApplication::processEvents();
    }));
  }
  if (lab.bench().ground() == ground) throw std::logic_error("the box did not move");
  const double settled = cpu_milliseconds(3, [&] {
    lab.change([](scene::Experiment&) {});
    QApplication::processEvents();
  });
  std::cout << phrase("| `%1` | %2 | %3 | %4 | %5 |\n", example.toStdString(), listed(estimators),
                      readable(median(times), 2), readable(1000 / median(times), 2),
                      readable(settled, 2));
}

}  // namespace

void lab() {
  std::cout << "| example | estimators | a frame, ms | frames a second | at rest, ms |\n"
            << "| --- | --- | --- | --- | --- |\n";
  drag_corner("saddle", {"mccormick", "alpha-bb", "natural"});
  drag_corner("camel", {"mccormick", "alpha-bb", "mean-value"});
  drag_corner("camel", {"envelope", "rlt", "piecewise-mccormick"});
}

}  // namespace cota::benchmark
