#include <QDialog>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <set>

#include "cota/read.hpp"
#include "cota/solve.hpp"
#include "export/figure.hpp"
#include "user.hpp"

using namespace cota;
using namespace cota::gui;
using namespace cota::gui::testing;

namespace {

void choose(User& user, const std::string& method, std::vector<Setting> settings = {}) {
  user.state.set_options({.method = method,
                          .preset = Preset::Textbook,
                          .settings = std::move(settings),
                          .limits = {.nodes = method == "interval" ? 60 : 4}});
  user.settle();
}

}  // namespace

TEST_CASE("each classic method draws each kind of its own steps in its own view") {
  User user;
  user.open_example("himmelblau-max");
  for (const std::string method :
       {"interval", "smith-pantelides", "branch-and-reduce", "igor", "rigor", "alpha-bb", "rlt"}) {
    choose(user, method,
           method == "rlt" ? std::vector<Setting>{{"sdp-cuts", "1"}} : std::vector<Setting>{});
    View* view = user.window.board().view("method");
    REQUIRE(view != nullptr);
    const auto picture_at = [&](std::size_t step) {
      user.state.go_to(step);
      return figure_of(user.state, *view, {480, 320}).image();
    };
    std::set<std::size_t> seen;
    for (std::size_t k = 1; k < user.state.step_count(); ++k) {
      const std::size_t kind = user.state.recording()->steps()[k].event.index();
      const bool is_own = kind >= Event(Clustered()).index() && kind <= Event(Scored()).index();
      if (!is_own || !seen.insert(kind).second) continue;
      INFO(method << " at step " << k);
      CHECK(picture_at(k) != picture_at(0));
    }
    CHECK_FALSE(seen.empty());
  }
  choose(user, "sbb");
  CHECK(user.window.board().view("method") == nullptr);
}

TEST_CASE("a node's relaxation is read in the window, and saved as a model") {
  User user;
  user.open_example("saddle");
  choose(user, "rlt");
  user.press(Qt::Key_M, Qt::ControlModifier);
  auto& dialog = user.find<QDialog>("relaxation");
  CHECK(dialog.findChild<QPlainTextEdit*>()->toPlainText().contains("w1 stands for x1*x2"));

  const QString path = user.file("root.cota");
  User::on_next_dialog([path](QWidget& asking) {
    auto* name = asking.findChild<QLineEdit*>("fileNameEdit");
    name->setText(path);
    QTest::keyClick(name, Qt::Key_Return);
  });
  QTest::mouseClick(&user.find("save-relaxation"), Qt::LeftButton);
  const Result result = solve(parse_model(User::read(path).toStdString()));
  CHECK(result.objective.value_or(0) == Approx(-3));
}
