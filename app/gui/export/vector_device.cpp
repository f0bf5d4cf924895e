#include "export/vector_device.hpp"

#include <QLocale>
#include <QPaintEngine>
#include <QtMath>

#include "paint/canvas.hpp"

namespace cota::gui {
namespace {

class Engine : public QPaintEngine, public TextSink {
 public:
  explicit Engine(VectorWriter& writer) : QPaintEngine(AllFeatures), writer_(writer) {}

  Type type() const override { return User; }
  bool begin(QPaintDevice* /*device*/) override { return true; }
  bool end() override {
    set_clip(std::nullopt);
    return true;
  }

  // The painter is asked for its state when there is something to draw.
  void updateState(const QPaintEngineState& /*state*/) override {}

  // Figures hold no pixels: see Medium::Vector.
  void drawPixmap(const QRectF& /*rect*/, const QPixmap& /*pixmap*/, const QRectF&) override {}

  void drawPath(const QPainterPath& path) override { draw(path, painter()->brush()); }

  using QPaintEngine::drawPolygon;
  void drawPolygon(const QPointF* points, int count, PolygonDrawMode mode) override {
    QPainterPath path;
    path.addPolygon(QList<QPointF>(points, points + count));
    if (mode != PolylineMode) path.closeSubpath();
    draw(path, mode == PolylineMode ? QBrush() : painter()->brush());
  }

  void write(QPointF baseline, double share, const QString& text) override {
    follow_clip();
    const QTransform& to_page = painter()->transform();
    writer_.words({text, to_page.map(baseline), std::round(2 * share) / 2,
                   qRadiansToDegrees(std::atan2(to_page.m12(), to_page.m11())), painter()->font(),
                   painter()->pen().color()});
  }

 private:
  void draw(const QPainterPath& path, const QBrush& brush) {
    const bool filled = brush.style() != Qt::NoBrush;
    if (path.isEmpty() || (!filled && painter()->pen().style() == Qt::NoPen)) return;
    follow_clip();
    writer_.shape(painter()->transform().map(path), filled ? brush.color() : QColor(),
                  painter()->pen());
  }

  // Views clip to rectangles only.
  void follow_clip() {
    if (!painter()->hasClipping()) return set_clip(std::nullopt);
    set_clip(painter()->transform().mapRect(painter()->clipBoundingRect()));
  }

  void set_clip(const std::optional<QRectF>& clip) {
    if (clip == clip_) return;
    if (clip_) writer_.end_clip();
    clip_ = clip;
    if (clip_) writer_.begin_clip(*clip_);
  }

  VectorWriter& writer_;
  std::optional<QRectF> clip_;
};

}  // namespace

VectorDevice::VectorDevice(VectorWriter& writer, QSize size)
    : size_(size), engine_(std::make_unique<Engine>(writer)) {}

VectorDevice::~VectorDevice() = default;

QPaintEngine* VectorDevice::paintEngine() const { return engine_.get(); }

int VectorDevice::metric(PaintDeviceMetric metric) const {
  constexpr int dots_per_inch = 96;
  switch (metric) {
    case PdmWidth: return size_.width();
    case PdmHeight: return size_.height();
    case PdmWidthMM: return qRound(size_.width() * 25.4 / dots_per_inch);
    case PdmHeightMM: return qRound(size_.height() * 25.4 / dots_per_inch);
    case PdmDepth: return 32;
    case PdmNumColors: return std::numeric_limits<int>::max();
    case PdmDevicePixelRatio: return 1;
    case PdmDevicePixelRatioScaled: return qRound(devicePixelRatioFScale());
    case PdmDpiX:
    case PdmDpiY:
    case PdmPhysicalDpiX:
    case PdmPhysicalDpiY: return dots_per_inch;
    default: return 0;
  }
}

QString decimal(double value) {
  return QString::number(std::round(100 * value) / 100 + 0.0, 'f', QLocale::FloatingPointShortest);
}

}  // namespace cota::gui
