#pragma once

#include <QStringList>
#include <memory>
#include <optional>

class QLockFile;

namespace cota::gui {

/// Where a model's text came from, whether it is saved, and a copy of it that survives a crash.
class Document {
 public:
  Document();
  ~Document();
  Document& operator=(Document&& other) noexcept;

  /// `path` is empty for a text that has no `.cota` file of its own, such as an example.
  void reset(const QString& name, const QString& path, const QString& saved_text);

  const QString& name() const { return name_; }
  const QString& path() const { return path_; }
  bool is_modified(const QString& text) const { return text != saved_text_; }

  /// Throws InputError, and then the old file is as it was.
  void save(const QString& path, const QString& text);

  /// Keeps a copy of unsaved text until `discard_draft`. The destructor leaves it.
  void keep_draft(const QString& text);
  void discard_draft();

  /// Takes over the draft of a program that ended without saving it, if there is one.
  std::optional<QString> recover_draft();

  static QStringList recent_files();
  static void add_recent_file(const QString& path);

 private:
  QString name_;
  QString path_;
  QString saved_text_;
  QString draft_path_;
  std::unique_ptr<QLockFile> draft_lock_;  // Tells a running program's draft from a dead one's.
};

}  // namespace cota::gui
