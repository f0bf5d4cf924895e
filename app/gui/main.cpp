#include <QApplication>
#include <cstdlib>
#include <iostream>

#include "launch.hpp"
#include "main_window.hpp"
#include "support/phrase.hpp"

namespace {

constexpr int our_fault = 1;
constexpr int bad_input = 2;

/// Made beforehand, since it is needed while there is no application to translate it.
std::string no_display_advice;

/// Qt aborts when it finds no display. This ends the program first, with advice.
void explain_missing_display(QtMsgType type, const QMessageLogContext& /*context*/,
                             const QString& message) {
  if (type == QtWarningMsg) std::cerr << message.toStdString() << '\n';
  if (type != QtFatalMsg) return;
  std::cerr << no_display_advice << '\n';
  std::_Exit(bad_input);
}

void ignore_warnings(QtMsgType type, const QMessageLogContext& /*context*/,
                     const QString& message) {
  if (type != QtWarningMsg) std::cerr << message.toStdString() << '\n';
}

int run(int argc, char** argv) {
  QStringList arguments;
  for (int i = 0; i < argc; ++i) arguments << QString::fromLocal8Bit(argv[i]);
  // Translators live in an application object, and the flags decide which kind is needed. So they
  // are read under one that needs no display.
  int no_flags_for_qt = 1;
  qInstallMessageHandler(ignore_warnings);
  std::optional<QCoreApplication> reader(std::in_place, no_flags_for_qt, argv);
  const cota::gui::Language language = cota::gui::language_for(arguments);
  cota::gui::set_language(language);
  const cota::gui::Request request = cota::gui::parse_request(arguments);
  if (request.help || request.version) {
    std::cout << (request.help ? cota::gui::usage().toStdString()
                               : "cota-gui " + std::string(cota::version()) + '\n');
    return 0;
  }
  if (!request.export_path.isEmpty()) qputenv("QT_QPA_PLATFORM", "offscreen");

  no_display_advice = cota::phrase(
      "cota-gui: there is no display to open a window on\n"
      "Draw to a file with --export FILE, or solve in the terminal with cota solve.");
  reader.reset();
  qInstallMessageHandler(request.export_path.isEmpty() ? explain_missing_display : ignore_warnings);
  const QApplication application(no_flags_for_qt, argv);
  // The offscreen platform warns of what it lacks, none of which an export needs.
  qInstallMessageHandler(request.export_path.isEmpty() ? nullptr : ignore_warnings);
  cota::gui::set_up_application();
  cota::gui::set_language(language);
  return cota::gui::launch(request);
}

}  // namespace

int main(int argc, char** argv) {
  try {
    return run(argc, argv);
  } catch (const cota::InputError& error) {
    std::cerr << (error.diagnostic().file.empty() ? "cota-gui: " : "") << error.what() << '\n';
    return bad_input;
  } catch (const std::exception& error) {
    std::cerr << cota::phrase("cota-gui: a fault of ours: %1", error.what()) << '\n';
    return our_fault;
  }
}
