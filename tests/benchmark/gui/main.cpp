#include <QApplication>
#include <QTemporaryDir>
#include <iostream>
#include <string_view>
#include <vector>

#include "main_window.hpp"
#include "sections.hpp"

namespace {

struct Section {
  std::string_view name;
  std::string_view title;
  void (*run)();
};

using namespace cota::benchmark;

// Peak memory only grows, so the frugal sections come first.
const std::vector<Section> sections = {
    {"redraw", "A step redrawn in the whole window, at 1600 x 900", redraw},
    {"lab", "Dragging the box in the estimator lab, at 1600 x 900", lab},
    {"drag", "A local method's start dragged, in the whole window, at 1600 x 900", dragged_start},
    {"tree", "A tree of 100,000 nodes, at 1600 x 900", large_tree},
};

}  // namespace

int main(int argc, char** argv) {
  const std::string_view wanted = argc > 1 ? argv[1] : "";
  const QTemporaryDir home;
  for (const char* name : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"}) {
    qputenv(name, home.path().toUtf8());
  }
  qputenv("QT_QPA_PLATFORM", "offscreen");
  const QApplication application(argc, argv);
  qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString&) {});
  cota::gui::set_up_application();

  bool found = false;
  for (const Section& section : sections) {
    if (!wanted.empty() && section.name != wanted) continue;
    std::cout << "## " << section.title << "\n" << std::endl;
    section.run();
    std::cout << std::endl;
    found = true;
  }
  if (found) return 0;
  std::cerr << "cota-gui-benchmark [SECTION]\n";
  for (const Section& section : sections) {
    std::cerr << "  " << section.name << ": " << section.title << '\n';
  }
  return 2;
}
