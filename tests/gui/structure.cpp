#include "user.hpp"
#include "views/board.hpp"

using namespace cota;
using namespace cota::gui;
using namespace cota::gui::testing;

namespace {

void run(User& user, const char* example, const char* method) {
  user.open_example(example);
  user.state.set_options({.method = method, .preset = Preset::Textbook});
  user.settle();
}

}  // namespace

TEST_CASE("each method that finds a structure draws its own views through a run") {
  struct Case {
    const char* example;
    const char* method;
    const char* view;
  };
  User user;
  for (const Case& each : {Case{"haverly", "gop", "estimator"},
                           Case{"below-parabola", "improve-and-branch-1", "estimator"},
                           Case{"concave-far", "concave-cuts", "ranking"},
                           Case{"fixed-charge", "falk-soland", "estimator"},
                           Case{"transport-3", "production-transport", "plans"}}) {
    INFO(each.method);
    run(user, each.example, each.method);
    for (std::size_t step = 0; step < std::min<std::size_t>(user.state.step_count(), 14); ++step) {
      user.state.go_to(step);
      user.window.grab();
    }
    user.state.go_to(last_step);
    const QImage picture = user.find(each.view).grab().toImage();
    CHECK(pixels_of(picture, Theme::light().function) > 50);
    CHECK(pixels_of(picture, Theme::light().relaxation) > 20);
    user.state.set_options({});
    user.settle();
  }
}

TEST_CASE("a click under the value function selects the region there") {
  User user;
  run(user, "haverly", "gop");
  user.state.go_to(last_step);
  QWidget& view = user.find("estimator");
  view.grab();
  user.click(view);
  const std::optional<NodeId> chosen = user.state.selection();
  REQUIRE(chosen);
  CHECK(user.state.recording()->search()[chosen.value_or(scene::root_node)].child_count == 0);
}
