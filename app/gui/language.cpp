#include "language.hpp"

#include <QCoreApplication>
#include <QDir>
#include <QLibraryInfo>
#include <QLocale>
#include <QSettings>
#include <QTranslator>

#include "support/phrase.hpp"

namespace cota::gui {
namespace {

constexpr auto language_key = "language";

Language present_language = Language::English;

/// Named in full, since the preference is read before the application has its name.
QSettings stored_settings() { return QSettings("Cota", "Cota"); }

/// Ours, which are compiled in, and Qt's own if it is installed. They are loaded once and kept, so
/// that a solver's thread never reads one that is gone.
const QList<QTranslator*>& spanish_catalogs() {
  static const QList<QTranslator*> catalogs = [] {
    QFileInfoList files = QDir(":/translations").entryInfoList({"*_es.qm"});
    files.prepend(QFileInfo(QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_es.qm"));
    QList<QTranslator*> loaded;
    for (const QFileInfo& file : files) {
      auto catalog = std::make_unique<QTranslator>();
      if (catalog->load(file.filePath())) loaded << catalog.release();
    }
    return loaded;
  }();
  return catalogs;
}

std::string translate_core(std::string_view english) {
  return QCoreApplication::translate("Core", std::string(english).c_str()).toStdString();
}

}  // namespace

QString code_of(Language language) { return language == Language::Spanish ? "es" : "en"; }

std::optional<Language> language_coded(const QString& code) {
  for (const Language known : {Language::English, Language::Spanish}) {
    if (code == code_of(known)) return known;
  }
  return std::nullopt;
}

Language system_language() {
  for (const QString& tag : QLocale::system().uiLanguages()) {
    if (const auto known = language_coded(tag.section('-', 0, 0).section('_', 0, 0))) return *known;
  }
  return Language::English;
}

std::optional<Language> preferred_language() {
  return language_coded(stored_settings().value(language_key).toString());
}

void prefer_language(Language language) {
  stored_settings().setValue(language_key, code_of(language));
}

Language language() { return present_language; }

void set_language(Language language) {
  if (present_language == Language::Spanish) {
    for (QTranslator* catalog : spanish_catalogs()) QCoreApplication::removeTranslator(catalog);
  }
  present_language = language;
  if (language == Language::Spanish) {
    for (QTranslator* catalog : spanish_catalogs()) QCoreApplication::installTranslator(catalog);
  }
  set_translator(language == Language::English ? nullptr : translate_core);
}

QString translated_comment(const QString& comment) {
  return QCoreApplication::translate("Examples", comment.toUtf8().constData());
}

QString with_translated_comments(const QString& example) {
  QStringList lines = example.split('\n');
  for (QString& line : lines) {
    const qsizetype mark = line.indexOf("# ");
    if (mark >= 0) line = line.left(mark + 2) + translated_comment(line.mid(mark + 2));
  }
  return lines.join('\n');
}

}  // namespace cota::gui
