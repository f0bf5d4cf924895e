#include <QDir>
#include <QMenuBar>
#include <QProcess>
#include <QRegularExpression>
#include <QXmlStreamReader>
#include <algorithm>
#include <set>

#include "estimators/table.hpp"
#include "in_language.hpp"
#include "support/phrase.hpp"

namespace cota::gui::testing {
namespace {

const QString catalogs_folder = COTA_SOURCE_DIR "/resources/translations/";

struct Message {
  QString context;
  QString source;
  QStringList translations;  ///< One for each plural form.
  bool finished = true;
};

std::vector<Message> messages_in(const QString& path) {
  std::vector<Message> messages;
  QXmlStreamReader xml(User::read(path));
  QString context;
  bool plural = false;
  while (!xml.atEnd()) {
    if (xml.readNext() != QXmlStreamReader::StartElement) continue;
    const QString tag = xml.name().toString();
    if (tag == "name") context = xml.readElementText();
    if (tag == "message") plural = xml.attributes().hasAttribute("numerus");
    if (tag == "source") messages.push_back({context, xml.readElementText()});
    if (tag == "translation") messages.back().finished = !xml.attributes().hasAttribute("type");
    if (tag == (plural ? "numerusform" : "translation"))
      messages.back().translations << xml.readElementText();
  }
  REQUIRE_FALSE(xml.hasError());
  REQUIRE_FALSE(messages.empty());
  return messages;
}

std::set<QString> places_in(const QString& text) {
  std::set<QString> places;
  for (const QRegularExpressionMatch& place : QRegularExpression("%[1-9n]").globalMatch(text))
    places.insert(place.captured());
  return places;
}

std::vector<std::string> sources_in(const QString& path) {
  std::vector<std::string> sources;
  for (const Message& message : messages_in(path))
    sources.push_back((message.context + ": " + message.source).toStdString());
  std::sort(sources.begin(), sources.end());
  return sources;
}

std::vector<std::string> without(const std::vector<std::string>& all,
                                 const std::vector<std::string>& some) {
  std::vector<std::string> rest;
  std::set_difference(all.begin(), all.end(), some.begin(), some.end(), std::back_inserter(rest));
  return rest;
}

void check_accelerators(const QList<QAction*>& actions) {
  std::set<QKeySequence> taken;
  for (const QAction* action : actions) {
    const QKeySequence key = QKeySequence::mnemonic(action->text());
    INFO(action->text().toStdString());
    if (!key.isEmpty()) CHECK(taken.insert(key).second);
    if (action->menu() != nullptr) check_accelerators(action->menu()->actions());
  }
}

}  // namespace

TEST_CASE("every text has a finished translation with the same places", "[language]") {
  for (const QFileInfo& file : QDir(catalogs_folder).entryInfoList({"*.ts"})) {
    for (const Message& message : messages_in(file.filePath())) {
      INFO((message.context + ": " + message.source).toStdString());
      CHECK(message.finished);
      CHECK_FALSE(message.translations.isEmpty());
      for (const QString& translation : message.translations) {
        CHECK_FALSE(translation.isEmpty());
        CHECK((places_in(translation) == places_in(message.source)));
      }
    }
  }
}

#ifdef Q_OS_UNIX
TEST_CASE("the catalog holds exactly the text of the sources", "[language]") {
  const Application application;
  const QTemporaryDir folder;
  const QString fresh = folder.filePath("fresh_es.ts");
  qputenv("LUPDATE", COTA_LUPDATE);
  QProcess update;
  update.start(catalogs_folder + "update", QStringList{fresh});
  REQUIRE(update.waitForFinished(120'000));
  // lupdate warns here of a class whose text it would file under the wrong context.
  CHECK_THAT(update.readAllStandardError().toStdString(), Catch::Equals(""));
  REQUIRE(update.exitCode() == 0);

  INFO("Run resources/translations/update, and translate what is new.");
  const std::vector<std::string> wanted = sources_in(fresh);
  const std::vector<std::string> held = sources_in(catalogs_folder + "cota_es.ts");
  const std::vector<std::string> missing = without(wanted, held);
  const std::vector<std::string> stale = without(held, wanted);
  CAPTURE(missing, stale);
  CHECK(missing.empty());
  CHECK(stale.empty());
}
#endif

TEST_CASE("the tables of methods, options and estimators are translated", "[language]") {
  const InLanguage spanish(Language::Spanish);
  for (const Method& method : methods()) {
    CHECK(translated(method.summary) != method.summary);
    for (const OptionSpec* option : method.options) CHECK(translated(option->help) != option->help);
  }
  for (const EstimatorKind& kind : estimator_kinds()) {
    CHECK(translated(kind.summary) != kind.summary);
  }
}

TEST_CASE("no two entries of a menu share an accelerator", "[language]") {
  const InLanguage chosen(GENERATE(Language::English, Language::Spanish));
  User user;
  user.open_example("saddle");
  check_accelerators(user.window.menuBar()->actions());
}

}  // namespace cota::gui::testing
