#include <QComboBox>
#include <QInputDialog>
#include <QLabel>
#include <QProcess>
#include <QSlider>

#include "lab/box_view.hpp"
#include "lab/lab_page.hpp"
#include "user.hpp"

using namespace cota;
using namespace cota::gui;
using namespace cota::gui::testing;

namespace {

LabState& open_lab(User& user) {
  user.window.board().setFocus();
  user.press(Qt::Key_L);
  REQUIRE(user.window.shows_lab());
  user.window.grab();
  return user.window.findChild<LabPage*>()->lab();
}

void tick(User& user, const char* name) { user.click(user.find(name), {8, 8}); }

int run_lab_program(const QStringList& arguments, QString& errors) {
  QProcess process;
  process.start(COTA_GUI_PROGRAM, arguments);
  process.waitForFinished(120'000);
  errors = process.readAllStandardError();
  return process.exitCode();
}

const Samples& samples_of(const User& user) {
  return std::get<Sampled>(user.state.recording()->steps().front().event).samples;
}

}  // namespace

TEST_CASE("one key opens the lab on a node's box, and Escape goes back") {
  User user;
  user.open_example("saddle");
  user.state.go_to(last_step);
  user.state.select(NodeId{3});
  const Box box = *user.state.recording()->search().state(NodeId{3}, user.state.step()).region.box;
  REQUIRE(box != user.state.model().box());
  CHECK(open_lab(user).experiment().box == box);
  user.press(Qt::Key_Escape);
  CHECK_FALSE(user.window.shows_lab());
}

TEST_CASE("the box's corners and edges and the cut can be dragged, and the gap follows") {
  User user;
  user.open_text("minimize x*y\n 0 <= x <= 4\n 0 <= y <= 4");
  user.state.go_to(0);
  LabState& lab = open_lab(user);
  auto& gap = user.find<BoxView>("gap");
  const auto drag = [&](scene::Vec2 from, scene::Vec2 to) {
    user.drag(gap, gap.frame().pixel(from), gap.frame().pixel(to));
    user.window.grab();
  };
  drag({4, 4}, {3, 2});
  CHECK(lab.experiment().box == Box{{0, 3}, {0, 2}});
  drag({0, 1}, {1, 1});
  CHECK(lab.experiment().box == Box{{1, 3}, {0, 2}});
  CHECK(lab.bench().worst(lab.bench().trials()[0], scene::Generation::Parent)->gap == Approx(1));
  drag(lab.bench().cut()[0], {1.5, 1});
  CHECK(lab.bench().cut()[0].x == Approx(1.5).margin(0.03));
  CHECK(User::wait_for([&] { return lab.detail() == scene::Detail::Full; }));
}

TEST_CASE("an estimator that does not apply is greyed out, with the reason") {
  User user;
  user.open_text("minimize x/y\n 0 <= x <= 4\n -1 <= y <= 4");
  user.state.go_to(0);
  open_lab(user);
  CHECK_FALSE(user.find("alpha-bb").isEnabled());
  CHECK(user.find("interval").isEnabled());
  const QString remark = user.find<QLabel>("remark").text();
  CHECK(remark.contains("holds zero"));
  CHECK(remark.contains("Estimators that apply: interval."));
}

TEST_CASE("the surface loses its warning colour as alpha passes the needed value") {
  User user;
  user.open_text("minimize x*y\n 0 <= x <= 1\n 0 <= y <= 1");
  user.state.go_to(0);
  LabState& lab = open_lab(user);
  tick(user, "mccormick");
  tick(user, "alpha-bb");
  auto& slider = user.find<QSlider>("alpha");
  const auto reddish = [&](int percent) {
    slider.setValue(slider.maximum() * percent / 100);
    const QImage image = user.window.board().view("estimator")->grab().toImage();
    int count = 0;
    for (int y = 0; y < image.height(); ++y) {
      for (int x = 0; x < image.width(); ++x) {
        const QColor colour = image.pixelColor(x, y);
        count += colour.saturation() > 100 && colour.hue() >= 0 && colour.hue() < 24 ? 1 : 0;
      }
    }
    return count;
  };
  const int before = reddish(60);  // The slider runs to 3/4, and 1/2 is needed.
  CHECK(lab.experiment().settings.given_alpha == Approx(0.45));
  CHECK(user.find<QLabel>("verdict").text().contains("too small"));
  CHECK(reddish(70) < before / 3);
  CHECK(user.find<QLabel>("verdict").text().contains("proven"));
}

TEST_CASE("every view of the lab draws every estimator of awkward functions") {
  User user;
  user.open_text(
      "minimize x*y/z + sqrt(x)\n log(x) + abs(y) >= 0\n x^2 + y^2 == 1\n step(y) + z^3 <= 9\n"
      " sin(3*z) <= 0.5\n v^2 <= 9\n 0 <= x <= 2\n -1 <= y <= 1\n 1 <= z <= 2\n 2 <= v <= 2");
  user.state.go_to(0);
  LabState& lab = open_lab(user);
  lab.draw_planes(5);
  auto& functions = user.find<QComboBox>("function");
  for (int row = 0; row < functions.count(); ++row) {
    emit functions.activated(row);
    for (std::size_t k = 0; k < 6; ++k) lab.choose(estimator_kinds()[(6 * row + k) % 12], true);
    lab.change([](scene::Experiment& e) { e.split = scene::Experiment::Split{}; },
               scene::Detail::Draft);
    for (const Board::Pane& pane : user.window.board().panes()) {
      const QImage image = figure_of(user.state, *pane.view, {480, 270}).image();
      CHECK(pixels_of(image, Qt::white) < 480 * 270);
    }
  }
}

TEST_CASE("--estimator exports the lab, or refuses with the reason") {
  User user;
  const QString model = user.write("m.cota", "minimize x*y\n 0 <= x <= 4\n 0 <= y <= 4");
  QString errors;
  CHECK(run_lab_program(
            {model, "--estimator", "rlt,alpha-bb", "--view", "gap", "--export", user.file("a.svg")},
            errors) == 0);
  CHECK(User::read(user.file("a.svg")).contains("rlt: up to 4"));
  CHECK(run_lab_program({model, "--estimator", "maranas-floudas", "--export", user.file("b.png")},
                        errors) == 2);
  CHECK(errors.contains("Estimators that apply"));
}

TEST_CASE("a click adds a sample to a fit, and a click on it takes it away") {
  User user;
  user.state.set_options({.method = "fit-quadratic"});
  user.open_text("minimize x^2 + sin(5*y)\n -2 <= x <= 2\n -2 <= y <= 2");
  user.window.grab();
  const std::vector<Point> before = samples_of(user).points;
  auto& view = user.find<View>("region");
  QPointF at = view.rect().center();
  // The place may happen to hold a sample, which a click would remove.
  user.click(view, at);
  user.settle();
  user.window.grab();
  CHECK(std::abs(std::ssize(samples_of(user).points) - std::ssize(before)) == 1);
  CHECK(user.state.step() + 1 == user.state.step_count());
  user.click(view, at);
  user.settle();
  CHECK(samples_of(user).points.size() == before.size());
}

TEST_CASE("a table opens as a fit, and a faulty one is named by row and column") {
  User user;
  user.window.open(user.write("t.csv", "time (s),y\n-2,7\n-1,5\n0,3\n2,3\n3,5\n4,7\n"));
  user.settle();
  user.state.go_to(last_step);
  CHECK(user.state.recording()->family() == Family::Fit);
  CHECK(samples_of(user).values == std::vector<double>{7, 5, 3, 3, 5, 7});
  user.window.grab();
  QString errors;
  CHECK(run_lab_program({user.write("u.csv", "x,y\n1,2\n3,no\n"), "--export", user.file("u.png")},
                        errors) == 2);
  CHECK(errors.contains("row 3, column 2"));
  user.open_example("hidden-well");
  CHECK(samples_of(user).values.size() == 40);
}

TEST_CASE("a new sample of a table in two variables asks for its value") {
  User user;
  user.window.open(user.write("t.csv", "x,y,f\n0,0,1\n4,0,2\n0,4,3\n4,4,9\n0,1,1\n"));
  user.settle();
  user.window.grab();
  User::on_next_dialog([](QWidget& dialog) {
    dynamic_cast<QInputDialog&>(dialog).setTextValue("-2,5");
    dynamic_cast<QInputDialog&>(dialog).accept();
  });
  user.click(user.find("region"));
  user.settle();
  CHECK(samples_of(user).values == std::vector<double>{1, 2, 3, 9, 1, -2.5});
}
