#pragma once

#include <QTimer>
#include <QWidget>
#include <vector>

#include "cota/error.hpp"
#include "paint/theme.hpp"

class QLabel;
class QPlainTextEdit;

namespace cota::gui {

class Highlighter;

/// The model's text, with what is wrong with it underlined in place and spelt out beneath.
class ModelPanel : public QWidget {
  Q_OBJECT

 public:
  ModelPanel();

  QString text() const;

  /// Not an edit: it clears the undo history and sends no signal.
  void set_text(const QString& text);

  void show_error(const Diagnostic& error);

  /// Advice on a model that is valid. With none, the panel is clean.
  void show_hints(const std::vector<Diagnostic>& hints);

  void set_theme(const Theme& theme);

  QPlainTextEdit& editor() const { return *editor_; }

 signals:
  /// The typing has paused.
  void edited();

 protected:
  void changeEvent(QEvent* event) override;

 private:
  void show_remarks();
  void spell_out_remark();

  QPlainTextEdit* editor_;
  QLabel* message_;
  Highlighter* highlighter_;
  QTimer pause_;
  const Theme* theme_ = &Theme::light();
  std::vector<Diagnostic> remarks_;
  bool is_error_ = false;
};

}  // namespace cota::gui
