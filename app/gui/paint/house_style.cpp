#include "paint/house_style.hpp"

#include <QPainter>
#include <QStyleOption>

namespace cota::gui {
namespace {

bool is_dark(const QPalette& palette) { return palette.window().color().lightness() < 128; }

QColor edge_colour(const QStyleOption& option) {
  const bool enabled = option.state.testFlag(QStyle::State_Enabled);
  return enabled ? option.palette.placeholderText().color() : option.palette.mid().color();
}

}  // namespace

void HouseStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option,
                               QPainter* painter, const QWidget* widget) const {
  QProxyStyle::drawPrimitive(element, option, painter, widget);
  if (element != PE_IndicatorCheckBox || !is_dark(option->palette)) return;
  const bool has_keyboard =
      option->state.testFlag(State_HasFocus) && option->state.testFlag(State_KeyboardFocusChange);
  painter->save();
  painter->setRenderHint(QPainter::Antialiasing);
  painter->setPen(has_keyboard ? option->palette.highlight().color() : edge_colour(*option));
  painter->setBrush(Qt::NoBrush);
  painter->drawRect(QRectF(option->rect).adjusted(0.5, 0.5, -0.5, -0.5));
  painter->restore();
}

void HouseStyle::drawComplexControl(ComplexControl control, const QStyleOptionComplex* option,
                                    QPainter* painter, const QWidget* widget) const {
  QProxyStyle::drawComplexControl(control, option, painter, widget);
  if (control != CC_Slider || !is_dark(option->palette)) return;
  const QRectF handle = subControlRect(control, option, SC_SliderHandle, widget);
  painter->save();
  painter->setRenderHint(QPainter::Antialiasing);
  painter->setPen(Qt::NoPen);
  painter->setBrush(edge_colour(*option));
  painter->drawRoundedRect(handle.adjusted(1, 1, -1, -1), 2, 2);
  painter->restore();
}

}  // namespace cota::gui
