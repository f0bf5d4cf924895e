#include "paint/shrink.hpp"

namespace cota::gui {

Canvas shrunk_to_fit(const Canvas& canvas, const QString& text, double width, Type type) {
  Canvas fitted = canvas;
  for (const double scale : {0.93, 0.86, 0.8, 0.75}) {
    if (fitted.measure(text, type).width() <= width) break;
    fitted.em = scale * canvas.em;
  }
  return fitted;
}

}  // namespace cota::gui
