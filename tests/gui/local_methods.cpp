#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSlider>

#include "export/figure.hpp"
#include "user.hpp"
#include "views/board.hpp"
#include "views/local/basins_view.hpp"
#include "views/local/kkt_view.hpp"
#include "views/local/local_region_view.hpp"
#include "views/local/paths_view.hpp"

using namespace cota;
using namespace cota::gui;
using testing::User;

namespace {

void open(User& user, const QString& example, const std::string& method,
          const std::vector<StartValue>& start = {}) {
  user.open_example(example);
  user.state.set_options({.method = method, .preset = Preset::Textbook, .start = start});
  user.settle();
}

}  // namespace

TEST_CASE("dragging the start leads to another minimum, on a frame that stays still") {
  User user;
  open(user, "camel", "grg", {{"x", 0.2}, {"y", -0.5}});
  auto& view = user.find<LocalRegionView>("region");
  const PlotFrame frame = view.frame();
  user.drag(view, frame.pixel({0.2, -0.5}), frame.pixel({1.7, -0.9}));
  user.settle();
  CHECK(user.state.problem().options.start.at(0).value == Approx(1.7).margin(0.05));
  CHECK(user.state.current().objective.value() == Approx(-0.2155).margin(1e-4));
  CHECK(view.frame().window() == frame.window());
}

TEST_CASE("the slider tries another penalty, and the next step puts it back") {
  User user;
  open(user, "penalty-line", "penalty");
  user.state.go_to(1);
  auto& slider = user.find<QSlider>("parameter");
  slider.setValue(slider.maximum());  // From r = 0.1 to r = 10.
  const auto& trial = user.find<LocalRegionView>("region").trial();
  CHECK(trial.value().minimiser[0] == Approx(1 + 10.0 / 21));
  CHECK(trial.value().condition.value() == Approx(21));
  user.state.go_to(2);
  CHECK_FALSE(trial);
}

TEST_CASE("a click near the camel's centre finds its saddle") {
  User user;
  open(user, "camel", "sqp", {{"x", 1}, {"y", 1}});
  auto& view = user.find<KktView>("kkt");
  CHECK(view.judgement().verdict == KktVerdict::NotStationary);
  user.click(view, view.frame().pixel({0, 0}) + QPointF(2, -2));
  view.repaint();
  CHECK(view.judgement().verdict == KktVerdict::Saddle);
}

TEST_CASE("the map of basins has three minima, and one button tells which is global") {
  User user;
  open(user, "two-waves", "sqp");
  user.press(Qt::Key_5);
  auto& view = user.find<BasinsView>("basins");
  user.click(user.find<QPushButton>("prove"));
  CHECK(view.hasFocus());
  view.finish();
  view.repaint();
  const std::vector<scene::Basin>& basins = view.map().value().basins;
  REQUIRE(basins.size() == 3);
  CHECK(basins[0].value == Approx(-1.899599));
  CHECK(view.is_global(basins[0]));
  CHECK_FALSE(view.is_global(basins[1]));
}

TEST_CASE("several methods run from one start") {
  User user;
  open(user, "kkt-corner", "slp", {{"x1", -1}, {"x2", 2}});
  user.press(Qt::Key_6);
  auto& view = user.find<PathsView>("paths");
  view.repaint();
  REQUIRE(view.paths().size() == 5);
  CHECK(view.paths()[0].method == "slp");
  for (const PathsView::Path& path : view.paths()) CHECK(path.points.at(0) == Point{-1, 2});
}

TEST_CASE("each family draws what it sees, in one, two and many variables") {
  User user;
  for (const char* example : {"two-waves", "kkt-corner", "reactors"}) {
    for (const char* method : {"barrier", "slp", "sqp", "projected-lagrangian", "grg"}) {
      open(user, example, method);
      std::vector<QImage> pictures;
      for (const std::size_t step : {std::size_t{0}, std::size_t{2}, last_step}) {
        user.state.go_to(step);
        pictures.push_back(figure_of(user.state, user.window.board(), {800, 450}).image());
      }
      CAPTURE(example, method);
      CHECK(pictures[0] != pictures[1]);
    }
  }
}

TEST_CASE("the editor gives the advice for the line that holds the cursor") {
  User user;
  user.open_text("minimize log(x)\nx/y <= 2\n0 <= x <= 1\n1 <= y <= 2");
  const auto& message = user.find<QLabel>("editor-message");
  CHECK(message.text().contains("domain"));
  user.find<QPlainTextEdit>("editor").moveCursor(QTextCursor::Down);
  CHECK(message.text().contains("x <= 2*y"));
}
