#include "paint/theme.hpp"

#include <QPalette>

namespace cota::gui {

QColor Theme::mix(const QColor& from, const QColor& to, double share) {
  const auto between = [share](float a, float b) {
    return static_cast<float>(a + share * (b - a));
  };
  return QColor::fromRgbF(between(from.redF(), to.redF()), between(from.greenF(), to.greenF()),
                          between(from.blueF(), to.blueF()), from.alphaF());
}

QColor translucent(QColor colour, double opacity) {
  colour.setAlphaF(static_cast<float>(opacity));
  return colour;
}

const Theme& Theme::light() {
  static const Theme theme{
      .paper = 0xffffffU,
      .panel = 0xf4f5f7U,
      .ink = 0x1c2330U,
      .faint = 0x596273U,
      .rule = 0xd9dde3U,
      .function = 0x0072b2U,
      .relaxation = 0xe68a00U,
      .incumbent = 0x009e73U,
      .tightening = 0xc0609aU,
      .alert = 0xc8440aU,
      .infeasible = 0xc6c7caU,
      .highlight = 0xfbeea0U,
      .best = 0x4a9ad4U,
      .worst = 0xf3f9fdU,
      .series = {0xe68a00U, 0x009e73U, 0xc0609aU, 0xc8440aU, 0x56b4e9U, 0x1c2330U}};
  return theme;
}

const Theme& Theme::dark() {
  static const Theme theme{
      .paper = 0x14181fU,
      .panel = 0x1e242eU,
      .ink = 0xeef1f5U,
      .faint = 0xa7b0bfU,
      .rule = 0x39414fU,
      .function = 0x56b4e9U,
      .relaxation = 0xf5a623U,
      .incumbent = 0x2fcf9fU,
      .tightening = 0xdd8fbaU,
      .alert = 0xff7a45U,
      .infeasible = 0x3a3b3eU,
      .highlight = 0x5e5620U,
      .best = 0x2f7fbbU,
      .worst = 0x131f2cU,
      .series = {0xf5a623U, 0x2fcf9fU, 0xdd8fbaU, 0xff7a45U, 0xf0e442U, 0xeef1f5U}};
  return theme;
}

QPalette Theme::palette() const {
  QPalette colours(panel, panel);
  for (const auto role :
       {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
    colours.setColor(role, ink);
    colours.setColor(QPalette::Disabled, role, mix(faint, panel, 0.4));
  }
  colours.setColor(QPalette::Base, paper);
  colours.setColor(QPalette::AlternateBase, panel);
  colours.setColor(QPalette::ToolTipBase, paper);
  colours.setColor(QPalette::PlaceholderText, faint);
  colours.setColor(QPalette::Mid, rule);
  colours.setColor(QPalette::Highlight, function);
  colours.setColor(QPalette::HighlightedText, paper);
  colours.setColor(QPalette::Link, function);
  return colours;
}

}  // namespace cota::gui
