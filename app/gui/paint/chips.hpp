#pragma once

#include <vector>

#include "paint/canvas.hpp"

namespace cota::gui {

/// A name in a rounded box. One with a remark is highlighted.
struct Chip {
  QString name;
  QString remark;
};

/// A headed column of chips. Those that do not fit are counted, and highlighted ones come first.
void draw_chips(const Canvas& canvas, const QRectF& room, const QString& heading,
                const QString& subheading, const QColor& colour, std::vector<Chip> chips);

}  // namespace cota::gui
