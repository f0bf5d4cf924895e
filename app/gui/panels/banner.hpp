#pragma once

#include <QWidget>

#include "paint/theme.hpp"

class QLabel;

namespace cota::gui {

/// A notice across the top of the window. Unlike a dialog, it holds up no lecture.
class Banner : public QWidget {
 public:
  Banner();

  /// `text` is plain.
  void tell(const QString& text);
  void set_theme(const Theme& theme);

 private:
  QLabel* label_;
};

}  // namespace cota::gui
