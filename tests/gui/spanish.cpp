#include <QDialogButtonBox>
#include <QDir>
#include <QLabel>
#include <QListWidget>
#include <QProcess>
#include <QPushButton>
#include <QSettings>
#include <QTranslator>
#include <algorithm>
#include <mutex>
#include <set>

#include "cota/read.hpp"
#include "in_language.hpp"
#include "support/phrase.hpp"

namespace cota::gui::testing {
namespace {

/// Qt asks the oldest translator last, so this one hears only of text that no catalog has.
class Untranslated : public Application, public QTranslator {
 public:
  Untranslated() { QCoreApplication::installTranslator(this); }

  bool isEmpty() const override { return false; }

  QString translate(const char* context, const char* source, const char* /*disambiguation*/,
                    int /*count*/) const override {
    const std::string_view name(context);
    // Qt's own contexts begin with Q, and a user's comments are looked for among the examples'.
    if (name.starts_with('Q') || name == "Examples" || *source == '\0') return {};
    const std::scoped_lock lock(mutex_);
    texts_.insert(std::string(name) + ": " + source);
    return {};
  }

  std::set<std::string> texts() const {
    const std::scoped_lock lock(mutex_);
    return texts_;
  }

 private:
  mutable std::mutex mutex_;
  mutable std::set<std::string> texts_;
};

Opening first_example_for(const Method& method) {
  for (const Opening& example : examples()) {
    const std::vector<const Method*> able = methods_for(parse_model(example.text.toStdString()));
    if (std::count(able.begin(), able.end(), &method) > 0) return example;
  }
  throw std::logic_error("no example for " + std::string(method.name));
}

/// All that the program prints, with only these variables to tell it the language.
QString printed(const User& user, const QStringList& variables, const QStringList& arguments) {
  QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
  for (const char* name : {"LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"}) environment.remove(name);
  environment.insert("XDG_CONFIG_HOME", user.folder.path());
  for (const QString& variable : variables)
    environment.insert(variable.section('=', 0, 0), variable.section('=', 1));
  QProcess process;
  process.setProcessEnvironment(environment);
  process.setProcessChannelMode(QProcess::MergedChannels);
  process.setWorkingDirectory(user.folder.path());
  process.start(COTA_GUI_PROGRAM, arguments);
  REQUIRE(process.waitForFinished(120'000));
  return QString::fromUtf8(process.readAll());
}

}  // namespace

TEST_CASE("a window in Spanish narrates in Spanish, with decimal points", "[language]") {
  const InLanguage spanish(Language::Spanish);
  User user;
  user.open_text("minimize (x - 1.5)^2 + 0.25\n0 <= x <= 4\n");
  CHECK(user.find("caption").accessibleName().startsWith("La búsqueda del mínimo"));
  user.press(Qt::Key_End);
  CHECK(user.find("caption").accessibleName().contains("el mínimo global es 0.25"));
}

TEST_CASE("a window in Spanish tells of a fault in Spanish", "[language]") {
  const InLanguage spanish(Language::Spanish);
  User user;
  user.open_text("minimize x\nx + foo(x) <= 1\n");
  const auto& message = user.find<QLabel>("editor-message");
  REQUIRE(User::wait_for([&] { return message.text().contains("foo"); }));
  CHECK(message.text().startsWith("Línea 2, columna 5: no existe la función «foo»"));
}

TEST_CASE("the gallery is in Spanish, and its models are the same", "[language]") {
  const Application application;
  const std::vector<Opening> english = examples();
  const InLanguage spanish(Language::Spanish);
  const std::vector<Opening> theirs = examples();
  User user;
  user.open_example("saddle");
  CHECK(user.find("heading").accessibleName() == "Una silla sobre un polígono");
  user.click(user.find("examples"));
  const auto& gallery = user.find<QListWidget>("gallery");
  REQUIRE(gallery.count() == std::ssize(english));
  for (int i = 0; i < gallery.count(); ++i) {
    INFO(english[i].name.toStdString());
    for (const auto role : {Qt::DisplayRole, Qt::AccessibleDescriptionRole}) {
      const QString words = gallery.item(i)->data(role).toString();
      CHECK(theirs[i].text.contains("# " + words + '\n'));
      CHECK_FALSE(english[i].text.contains(words));
    }
    CHECK(theirs[i].text.section('\n', 2) == english[i].text.section('\n', 2));
  }
}

TEST_CASE("no view of any method asks for text that the catalog lacks", "[language]") {
  const Untranslated untranslated;
  const InLanguage spanish(Language::Spanish);
  User user;
  for (const Method& method : methods()) {
    user.window.load(first_example_for(method));
    Options options = window_options();
    options.method = method.name;
    options.gap = 0.5;
    user.state.set_options(options);
    user.settle();
    std::set<std::size_t> kinds_seen;
    for (std::size_t step = 0; step < user.state.step_count(); ++step) {
      if (!kinds_seen.insert(user.state.recording()->steps()[step].event.index()).second) continue;
      user.state.go_to(step);
      user.window.repaint();
    }
  }
  user.press(Qt::Key_L);
  user.window.repaint();
  user.press(Qt::Key_F1);
  const std::set<std::string> missing = untranslated.texts();
  CAPTURE(missing);
  CHECK(missing.empty());
}

TEST_CASE("the language can change back and forth, and Qt's own text follows", "[language]") {
  const InLanguage spanish(Language::Spanish);
  const auto cancel = [] {
    const QDialogButtonBox box(QDialogButtonBox::Cancel);
    return box.button(QDialogButtonBox::Cancel)->text().remove('&');
  };
  CHECK(cancel() == "Cancelar");
  CHECK(listed({"x", "y"}) == "x e y");
  CHECK(listed({"y", "z"}) == "y y z");
  set_language(Language::English);
  CHECK(cancel() == "Cancel");
  CHECK(listed({"x", "y"}) == "x and y");
  set_language(Language::Spanish);
  CHECK(listed({"a", "b", "c"}) == "a, b y c");
}

#ifdef Q_OS_LINUX
TEST_CASE("the flag beats the preference, which beats the system", "[language]") {
  const User user;
  const auto speaks_spanish = [&](const QStringList& variables, const QStringList& flags = {}) {
    const QString help = printed(user, variables, flags + QStringList{"--help"});
    REQUIRE((help.startsWith("Uso:") || help.startsWith("Usage:")));
    return help.startsWith("Uso:");
  };
  CHECK_FALSE(speaks_spanish({}));
  CHECK_FALSE(speaks_spanish({"LANG=de_DE.UTF-8"}));
  CHECK_FALSE(speaks_spanish({"LANG=es_ES.UTF-8", "LC_ALL=en_GB.UTF-8"}));
  CHECK_FALSE(speaks_spanish({"LANG=es_ES.UTF-8", "LANGUAGE=en:es"}));
  CHECK(speaks_spanish({"LANG=es_MX.UTF-8"}));
  CHECK(speaks_spanish({"LANG=en_US.UTF-8", "LC_ALL=es_AR"}));
  CHECK(speaks_spanish({"LANG=ca_ES.UTF-8", "LANGUAGE=ca:es:en"}));
  CHECK(speaks_spanish({"LANG=en_US.UTF-8"}, {"--lang", "es"}));
  CHECK_FALSE(speaks_spanish({"LANG=es_MX.UTF-8"}, {"--lang=en"}));

  CHECK_FALSE(preferred_language());
  prefer_language(Language::Spanish);
  QSettings stored("Cota", "Cota");
  QDir(user.folder.path()).mkdir("Cota");
  CHECK(QFile::copy(stored.fileName(), user.file("Cota/Cota.conf")));
  stored.remove("language");
  CHECK(speaks_spanish({"LANG=en_US.UTF-8"}));
  CHECK_FALSE(speaks_spanish({"LANG=es_MX.UTF-8"}, {"--lang", "en"}));
}
#endif

TEST_CASE("the program's errors and exports are in the language of the flag", "[language]") {
  const User user;
  CHECK(printed(user, {}, {"--step", "x", "--lang", "es"}).contains("no puede ser «x»"));
  CHECK(printed(user, {}, {"--lang", "fr"}).contains("It takes en or es."));
  CHECK(printed(user, {}, {"--lang", "es", "none.cota", "--export", "a.png"})
            .contains("no se puede leer el archivo: no existe"));

  for (const char* file : {"a.svg", "a.tex"})
    CHECK(printed(user, {}, {"--lang", "es", "--step", "last", "--export", file}).isEmpty());
  const QByteArray svg = User::read(user.file("a.svg"));
  CHECK(svg.contains("Árbol"));
  CHECK(svg.contains("−1.083"));
  const QByteArray tikz = User::read(user.file("a.tex"));
  CHECK(tikz.contains("Regi\\'{o}n"));
  CHECK_FALSE(tikz.contains("[U+"));
}

}  // namespace cota::gui::testing
