#include "paint/layer_cache.hpp"

namespace cota::gui {

void LayerCache::draw(const Canvas& canvas, const QRectF& area,
                      const std::function<void(const Canvas&)>& paint) {
  if (canvas.medium != Medium::Screen) {
    const Clip clip(canvas, area);
    canvas.rectangle(area, canvas.theme.paper);
    paint(canvas);
    return;
  }
  const QRect pixels = area.toRect();
  if (pixels.isEmpty()) return;
  const double density = canvas.painter.device()->devicePixelRatioF();
  if (image_.isNull() || area_ != pixels || theme_ != &canvas.theme || em_ != canvas.em ||
      image_.devicePixelRatio() != density) {
    area_ = pixels;
    theme_ = &canvas.theme;
    em_ = canvas.em;
    image_ = QImage(pixels.size() * density, QImage::Format_RGB32);
    image_.setDevicePixelRatio(density);
    image_.fill(canvas.theme.paper);
    QPainter painter(&image_);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(-pixels.topLeft());
    paint({painter, canvas.theme, canvas.em, Medium::Image});
  }
  canvas.painter.drawImage(pixels.topLeft(), image_);
}

}  // namespace cota::gui
