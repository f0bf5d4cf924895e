#include "paint/legend.hpp"

#include <algorithm>

namespace cota::gui {
namespace {

using Swatch = LegendEntry::Swatch;

double swatch_width(const Canvas& canvas, const LegendEntry& entry) {
  return (entry.swatch == Swatch::Mark ? 1.0 : 1.3) * canvas.em;
}

double width_of(const Canvas& canvas, const LegendEntry& entry) {
  return swatch_width(canvas, entry) + 0.35 * canvas.em +
         canvas.measure(entry.text, Type::Small).width();
}

void draw_swatch(const Canvas& canvas, const QRectF& room, const LegendEntry& entry) {
  const Marker& look = entry.look;
  const QPointF left(room.left(), room.center().y());
  const QPointF right(room.right(), room.center().y());
  switch (entry.swatch) {
    case Swatch::Line: canvas.line(left, right, canvas.pen(look.fill, Weight::Thick)); break;
    case Swatch::Dashes:
      canvas.line(left, right, canvas.pen(look.fill, Weight::Normal, Qt::DashLine));
      break;
    case Swatch::Area:
      canvas.rectangle(room, look.fill,
                       look.edge.isValid() ? canvas.pen(look.edge, Weight::Normal) : Qt::NoPen);
      break;
    case Swatch::Hatch:
      canvas.rectangle(room, translucent(look.fill, 0.2));
      canvas.hatch(room, look.fill);
      break;
    case Swatch::Mark: canvas.marker(room.center(), look, 0.38 * canvas.em); break;
    case Swatch::Number: draw_ringed(canvas, room.center(), entry.number); break;
  }
}

/// `at` is the middle of the entry's left side.
void draw_entry(const Canvas& canvas, QPointF at, const LegendEntry& entry, double swatch,
                double width) {
  const double em = canvas.em;
  draw_swatch(canvas, {at.x(), at.y() - 0.4 * em, swatch, 0.8 * em}, entry);
  const double indent = swatch + 0.35 * em;
  canvas.text(at + QPointF(indent, 0), Qt::AlignLeft,
              canvas.elided(entry.text, width - indent, Type::Small), Type::Small);
}

QRectF draw_beside(const Canvas& canvas, const QRectF& area, const Legend& legend) {
  const double em = canvas.em;
  double width = 0;
  for (const LegendEntry& entry : legend) width = std::max(width, width_of(canvas, entry));
  width = std::min(width + 0.3 * em, 0.36 * area.width());
  const auto count = static_cast<double>(legend.size());
  const double pitch = std::min(1.7 * em, area.height() / count);
  QPointF at(area.right() - width, area.center().y() - (count - 1) * pitch / 2);
  for (const LegendEntry& entry : legend) {
    draw_entry(canvas, at, entry, 1.3 * em, width);
    at.ry() += pitch;
  }
  return area.adjusted(0, 0, -width - em, 0);
}

QRectF draw_below(const Canvas& canvas, const QRectF& area, const Legend& legend) {
  const double gap = 0.8 * canvas.em;
  const double pitch = 1.3 * canvas.em;
  struct Row {
    std::vector<const LegendEntry*> entries;
    double width = 0;
  };
  std::vector<Row> rows;
  for (const LegendEntry& entry : legend) {
    const double width = std::min(width_of(canvas, entry), area.width());
    if (rows.empty() || rows.back().width + gap + width > area.width()) rows.push_back({{}, -gap});
    rows.back().entries.push_back(&entry);
    rows.back().width += gap + width;
  }
  const double top = area.bottom() - static_cast<double>(rows.size()) * pitch;
  double y = top + pitch / 2;
  for (const Row& row : rows) {
    double x = area.center().x() - row.width / 2;
    for (const LegendEntry* entry : row.entries) {
      draw_entry(canvas, {x, y}, *entry, swatch_width(canvas, *entry), area.width());
      x += width_of(canvas, *entry) + gap;
    }
    y += pitch;
  }
  return area.adjusted(0, 0, 0, top - area.bottom() - 0.3 * canvas.em);
}

}  // namespace

LegendEntry LegendEntry::line(const QString& text, const QColor& colour) {
  return {text, Swatch::Line, {.fill = colour}};
}

LegendEntry LegendEntry::dashes(const QString& text, const QColor& colour) {
  return {text, Swatch::Dashes, {.fill = colour}};
}

LegendEntry LegendEntry::area(const QString& text, const QColor& fill, const QColor& edge) {
  return {text, Swatch::Area, {.fill = fill, .edge = edge}};
}

LegendEntry LegendEntry::hatch(const QString& text, const QColor& colour) {
  return {text, Swatch::Hatch, {.fill = colour}};
}

LegendEntry LegendEntry::mark(const QString& text, const Marker& marker) {
  return {text, Swatch::Mark, marker};
}

LegendEntry LegendEntry::numbered(const QString& text, const QString& number) {
  return {text, Swatch::Number, {}, number};
}

QRectF draw_legend(const Canvas& canvas, const QRectF& area, const Legend& legend,
                   LegendPlace place) {
  if (legend.empty()) return area;
  return place == LegendPlace::Beside ? draw_beside(canvas, area, legend)
                                      : draw_below(canvas, area, legend);
}

void draw_ringed(const Canvas& canvas, QPointF at, const QString& number) {
  const double radius = 0.6 * canvas.em;
  const double half =
      std::max(radius, canvas.measure(number, Type::Small).width() / 2 + radius / 3);
  canvas.painter.setPen(canvas.pen(canvas.theme.ink, Weight::Hair));
  canvas.painter.setBrush(canvas.theme.paper);
  canvas.painter.drawRoundedRect(QRectF(at.x() - half, at.y() - radius, 2 * half, 2 * radius),
                                 radius, radius);
  canvas.text(at, Qt::AlignCenter, number, Type::Small);
}

}  // namespace cota::gui
