#pragma once

#include <QIcon>
#include <functional>

namespace cota::gui {

/// An icon that is drawn anew at whatever size and density it is shown. `draw` paints on a square
/// of side `grid`.
QIcon drawn_icon(double grid, std::function<void(QPainter&)> draw);

}  // namespace cota::gui
