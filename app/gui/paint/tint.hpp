#pragma once

#include "paint/surface_plot.hpp"

namespace cota::gui {

/// A sheet that colours `sheet` where `field` is positive. It lies a hair above it there and a hair
/// below it elsewhere, so the cut along their crossing gives the colour a smooth border.
Sheet tinted(const Sheet& sheet, const scene::Field& field, const QColor& colour, Interval heights);

}  // namespace cota::gui
