#pragma once

#include <QByteArray>

#include "export/figure.hpp"

namespace cota::gui {

/// Paths and text, with no pixels.
QByteArray svg_of(const Figure& figure);

}  // namespace cota::gui
