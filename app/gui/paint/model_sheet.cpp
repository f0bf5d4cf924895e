#include "paint/model_sheet.hpp"

#include <QFontMetricsF>
#include <map>

namespace cota::gui {
namespace {

using scene::math::Fount;

bool is_prose(Fount fount) { return fount == Fount::Keyword || fount == Fount::Remark; }

QFont font_of(Fount fount, double pixels) {
  QFont font(is_prose(fount) ? QStringLiteral("DejaVu Sans") : QStringLiteral("DejaVu Serif"));
  font.setStyleHint(is_prose(fount) ? QFont::SansSerif : QFont::Serif, QFont::NoSubpixelAntialias);
  font.setHintingPreference(QFont::PreferVerticalHinting);
  font.setItalic(fount == Fount::Italic);
  font.setPixelSize(std::max(1, qRound(pixels)));
  return font;
}

}  // namespace

QSizeF ModelSheet::fit(QSizeF room, Interval ems) {
  const scene::Vec2 wanted{room.width(), room.height()};
  if (room_ != wanted || ems_ != ems) {
    room_ = wanted;
    ems_ = ems;
    std::map<std::pair<Fount, std::string>, double> widths;
    page_ = model_.fit(wanted, ems, [&](const std::string& text, Fount fount) {
      constexpr double large = 200;
      const auto [known, is_new] = widths.try_emplace({fount, text});
      if (is_new) known->second = QFontMetricsF(font_of(fount, large)).horizontalAdvance(qt(text));
      return known->second / large;
    });
  }
  return page_.em * QSizeF(page_.block.width, page_.block.height());
}

void ModelSheet::draw(const Canvas& canvas, QPointF top_left) const {
  const Theme& theme = canvas.theme;
  const auto pixel = [&](scene::Vec2 at) { return top_left + page_.em * QPointF(at.x, at.y); };
  for (const scene::math::Glyphs& glyphs : page_.block.glyphs) {
    const QColor colour = glyphs.fount == Fount::Keyword  ? theme.as_text(theme.function)
                          : glyphs.fount == Fount::Remark ? theme.faint
                                                          : theme.ink;
    // A symbol is centred, in case an export's font has other widths.
    const double share = is_prose(glyphs.fount) ? 0 : 0.5;
    canvas.write(pixel(glyphs.at + scene::Vec2{share * glyphs.width, 0}), share, qt(glyphs.text),
                 font_of(glyphs.fount, glyphs.size * page_.em), colour);
  }
  for (const scene::math::Stroke& stroke : page_.block.strokes) {
    QPolygonF corners;
    for (const scene::Vec2 corner : outline(stroke)) corners << pixel(corner);
    const bool is_straight = corners.size() == 4;
    if (is_straight && canvas.medium != Medium::Vector) {
      canvas.rectangle(canvas.on_pixels(corners.boundingRect()), theme.ink);
    } else {
      canvas.polygon(corners, theme.ink);
    }
  }
}

}  // namespace cota::gui
