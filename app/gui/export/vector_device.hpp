#pragma once

#include <QFont>
#include <QPaintDevice>
#include <QPainterPath>
#include <QPen>
#include <memory>
#include <optional>

namespace cota::gui {

/// The writer of a vector format. It is told shapes and words in the page's pixels, y downwards.
class VectorWriter {
 public:
  struct Words {
    QString text;
    QPointF baseline;
    double share = 0;  ///< Of the text's width, to the left of `baseline`: 0, a half or 1.
    double angle = 0;  ///< Clockwise, in degrees.
    QFont font;
    QColor colour;
  };

  virtual ~VectorWriter() = default;

  /// Filled by the even-odd rule. An invalid `fill` or Qt::NoPen leaves that part out.
  virtual void shape(const QPainterPath& path, const QColor& fill, const QPen& pen) = 0;
  virtual void words(const Words& words) = 0;

  /// Clips don't nest.
  virtual void begin_clip(const QRectF& rect) = 0;
  virtual void end_clip() = 0;
};

/// Lets a QPainter draw to a VectorWriter. Qt has no TikZ, and its SVG generator ignores clipping
/// in the oldest Qt that we support.
class VectorDevice : public QPaintDevice {
 public:
  VectorDevice(VectorWriter& writer, QSize size);
  ~VectorDevice() override;

  QPaintEngine* paintEngine() const override;

 protected:
  int metric(PaintDeviceMetric metric) const override;

 private:
  QSize size_;
  std::unique_ptr<QPaintEngine> engine_;
};

/// With at most two decimals, whatever the locale.
QString decimal(double value);

}  // namespace cota::gui
