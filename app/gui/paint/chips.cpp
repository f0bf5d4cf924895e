#include "paint/chips.hpp"

#include <QCoreApplication>
#include <algorithm>

namespace cota::gui {

void draw_chips(const Canvas& canvas, const QRectF& room, const QString& heading,
                const QString& subheading, const QColor& colour, std::vector<Chip> chips) {
  const double em = canvas.em;
  const Theme& theme = canvas.theme;
  canvas.text(room.topLeft(), Qt::AlignLeft | Qt::AlignTop, heading, Type::Strong,
              theme.as_text(colour));
  canvas.text(room.topLeft() + QPointF(0, 1.25 * em), Qt::AlignLeft | Qt::AlignTop,
              canvas.elided(subheading, room.width(), Type::Small), Type::Small, theme.faint);
  const double rule = room.top() + 2.5 * em;
  canvas.line({room.left(), rule}, {room.right(), rule}, canvas.pen(colour, Weight::Normal));

  std::stable_partition(chips.begin(), chips.end(),
                        [](const Chip& c) { return !c.remark.isEmpty(); });
  const double pitch = 1.8 * em;
  QPointF at(room.left(), rule + 0.4 * em);
  for (std::size_t k = 0; k < chips.size(); ++k) {
    const Chip& chip = chips[k];
    const bool marked = !chip.remark.isEmpty();
    const Type type =
        canvas.measure(chip.name).width() + em > room.width() ? Type::Small : Type::Body;
    const QString name = canvas.elided(chip.name, room.width() - 0.6 * em, type);
    const double width =
        marked ? room.width() : std::min(room.width(), canvas.measure(name, type).width() + em);
    if (at.x() + width > room.right() + 1) at = {room.left(), at.y() + pitch};
    if (at.y() + pitch * (k + 1 < chips.size() ? 1.6 : 0.85) > room.bottom()) {
      canvas.text({room.left(), room.bottom()}, Qt::AlignLeft | Qt::AlignBottom,
                  QCoreApplication::translate("Chips", "and %1 more").arg(chips.size() - k),
                  Type::Small, theme.faint);
      return;
    }
    const QRectF box(at, QSizeF(width, (marked ? 2.55 : 1.5) * em));
    canvas.painter.setPen(canvas.pen(colour, Weight::Hair));
    canvas.painter.setBrush(marked ? theme.highlight : Theme::mix(theme.paper, colour, 0.14));
    canvas.painter.drawRoundedRect(box, 0.35 * em, 0.35 * em);
    canvas.text({box.center().x(), box.top() + 0.75 * em}, Qt::AlignCenter, name, type);
    canvas.text({box.center().x(), box.top() + 1.85 * em}, Qt::AlignCenter, chip.remark,
                Type::Small);
    at += QPointF(width + 0.3 * em, marked ? 1.05 * em : 0);
  }
}

}  // namespace cota::gui
