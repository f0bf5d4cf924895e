#include "lesson/course.hpp"

#include <QCoreApplication>
#include <QDir>
#include <QSettings>

#include "io/file.hpp"

namespace cota::gui {
namespace {

constexpr auto finished_key = "finished-lessons";

std::string bytes_of_lesson(const QString& path) {
  if (!course().contains(path)) return read_file(path_from_utf8(path.toStdString()));
  QFile file(path);
  return file.open(QIODevice::ReadOnly) ? file.readAll().toStdString() : std::string();
}

std::string in_window_language(const std::string& text) {
  return QCoreApplication::translate("Lessons", text.c_str()).toStdString();
}

/// Without its number, which would change if the course gained a lesson.
QString name_in_course(const QString& path) { return QFileInfo(path).baseName().section('-', 1); }

}  // namespace

QStringList course() {
  const QDir folder(":/examples/lessons");
  QStringList paths = folder.entryList({"*.lesson"}, QDir::Files, QDir::Name);
  for (QString& path : paths) path = folder.filePath(path);
  return paths;
}

bool is_lesson_file(const QString& path) {
  constexpr qint64 enough = 8192;
  QFile file(path);
  return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) &&
         lesson::is_lesson(file.read(enough).toStdString(), path.toStdString());
}

// A lecturer's own lesson must not have the odd heading translated because the course has it too.
lesson::Lesson read_lesson(const QString& path) {
  const std::string bytes = bytes_of_lesson(path);
  lesson::Lesson written = lesson::parse_lesson(bytes, path.toStdString());
  if (in_window_language(written.title) == written.title) return written;
  return lesson::parse_lesson(bytes, path.toStdString(), in_window_language);
}

bool is_finished(const QString& path) {
  return QSettings().value(finished_key).toStringList().contains(name_in_course(path));
}

void mark_finished(const QString& path) {
  if (!course().contains(path) || is_finished(path)) return;
  QSettings settings;
  settings.setValue(finished_key, settings.value(finished_key).toStringList()
                                      << name_in_course(path));
}

}  // namespace cota::gui
