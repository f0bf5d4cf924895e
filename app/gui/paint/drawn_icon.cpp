#include "paint/drawn_icon.hpp"

#include <QIconEngine>
#include <QPainter>

namespace cota::gui {
namespace {

class DrawnIconEngine : public QIconEngine {
 public:
  DrawnIconEngine(double grid, std::function<void(QPainter&)> draw)
      : grid_(grid), draw_(std::move(draw)) {}

  QIconEngine* clone() const override { return new DrawnIconEngine(grid_, draw_); }

  void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode,
             QIcon::State /*state*/) override {
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setOpacity(mode == QIcon::Disabled ? 0.35 : 1);
    painter->translate(rect.topLeft());
    painter->scale(rect.width() / grid_, rect.height() / grid_);
    draw_(*painter);
    painter->restore();
  }

  QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
    QPixmap picture(size);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    paint(&painter, picture.rect(), mode, state);
    return picture;
  }

 private:
  double grid_;
  std::function<void(QPainter&)> draw_;
};

}  // namespace

QIcon drawn_icon(double grid, std::function<void(QPainter&)> draw) {
  return QIcon(new DrawnIconEngine(grid, std::move(draw)));
}

}  // namespace cota::gui
