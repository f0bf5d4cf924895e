#pragma once

#include <QCoreApplication>
#include <optional>
#include <vector>

#include "paint/canvas.hpp"

namespace cota::gui {

/// A table as a book sets it: a rule under the headings, and no others. If it is too long for its
/// room, it shows the rows about the current one, and if too wide, its type shrinks a little.
struct TextTable {
  Q_DECLARE_TR_FUNCTIONS(TextTable)

 public:
  struct Column {
    QString heading;
    Qt::Alignment alignment = Qt::AlignLeft;
    QColor colour;  ///< Ink by default.
  };

  std::vector<Column> columns;
  std::vector<QStringList> rows;
  std::optional<std::size_t> current;
  std::optional<std::size_t> shown;  ///< Later rows keep their room, and are not drawn yet.

  /// From the top of `area`, and centred across it. Returns the room taken.
  QRectF draw(const Canvas& canvas, const QRectF& area) const;

  /// What it would take if it had room.
  double width(const Canvas& canvas) const;
  double height(const Canvas& canvas) const;

  /// Says that only the rows from `first` to before `end` are on show.
  static QString rows_text(std::size_t first, std::size_t end, std::size_t count);
};

}  // namespace cota::gui
