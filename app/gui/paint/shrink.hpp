#pragma once

#include "paint/canvas.hpp"

namespace cota::gui {

/// The canvas with type small enough for `text` to fit in `width`, but never so small that the back
/// row loses it. What still does not fit is for the caller to elide.
Canvas shrunk_to_fit(const Canvas& canvas, const QString& text, double width,
                     Type type = Type::Body);

}  // namespace cota::gui
