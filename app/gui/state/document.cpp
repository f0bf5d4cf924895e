#include "state/document.hpp"

#include <QCoreApplication>
#include <QDir>
#include <QLockFile>
#include <QSaveFile>
#include <QSettings>
#include <QStandardPaths>
#include <QUuid>

#include "io/file.hpp"

namespace cota::gui {
namespace {

constexpr int most_recent_files = 8;

QDir drafts_folder() {
  return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/unsaved"};
}

std::unique_ptr<QLockFile> lock_for(const QString& draft) {
  auto lock = std::make_unique<QLockFile>(draft + ".lock");
  lock->setStaleLockTime(0);  // A lock is stale only when its process is gone.
  return lock->tryLock() ? std::move(lock) : nullptr;
}

}  // namespace

Document::Document() = default;
Document::~Document() = default;
Document& Document::operator=(Document&& other) noexcept = default;

void Document::reset(const QString& name, const QString& path, const QString& saved_text) {
  name_ = name;
  path_ = path;
  saved_text_ = saved_text;
  discard_draft();
}

void Document::save(const QString& path, const QString& text) {
  write_file(path_from_utf8(path.toStdString()), text.toStdString());
  reset(QFileInfo(path).fileName(), path, text);
  add_recent_file(path);
}

void Document::keep_draft(const QString& text) {
  if (!is_modified(text)) {
    discard_draft();
    return;
  }
  if (!draft_lock_) {
    drafts_folder().mkpath(".");
    draft_path_ = drafts_folder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".cota");
    draft_lock_ = lock_for(draft_path_);
  }
  QSaveFile file(draft_path_);
  if (file.open(QIODevice::WriteOnly) && file.write(text.toUtf8()) >= 0) file.commit();
}

void Document::discard_draft() {
  if (draft_lock_) QFile::remove(draft_path_);
  draft_lock_.reset();
}

std::optional<QString> Document::recover_draft() {
  for (const QFileInfo& draft :
       drafts_folder().entryInfoList({"*.cota"}, QDir::Files, QDir::Time)) {
    std::unique_ptr<QLockFile> lock = lock_for(draft.filePath());
    QFile file(draft.filePath());
    if (!lock || !file.open(QIODevice::ReadOnly)) continue;
    reset(QCoreApplication::translate("Document", "recovered.cota"), {}, {});
    draft_path_ = draft.filePath();
    draft_lock_ = std::move(lock);
    return QString::fromUtf8(file.readAll());
  }
  return std::nullopt;
}

QStringList Document::recent_files() { return QSettings().value("recent-files").toStringList(); }

void Document::add_recent_file(const QString& path) {
  QStringList files = recent_files();
  const QString absolute = QFileInfo(path).absoluteFilePath();
  files.removeAll(absolute);
  files.prepend(absolute);
  QSettings().setValue("recent-files", files.mid(0, most_recent_files));
}

}  // namespace cota::gui
