#pragma once

#include <QProxyStyle>

namespace cota::gui {

/// Fusion, but for the small controls that it outlines in a shade darker than the window. In the
/// dark theme there is no such shade to be seen.
class HouseStyle : public QProxyStyle {
 public:
  HouseStyle() : QProxyStyle(QStringLiteral("Fusion")) {}

  void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                     const QWidget* widget) const override;
  void drawComplexControl(ComplexControl control, const QStyleOptionComplex* option,
                          QPainter* painter, const QWidget* widget) const override;
};

}  // namespace cota::gui
