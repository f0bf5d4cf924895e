#include "export/svg.hpp"

#include <QXmlStreamWriter>

#include "export/vector_device.hpp"

namespace cota::gui {
namespace {

/// XML has no way to hold most control characters, even escaped.
QString storable(QString text) {
  for (QChar& c : text) {
    if (c.unicode() < 0x20 || c.unicode() >= 0xfffe) c = ' ';
  }
  return text;
}

QString path_data(const QPainterPath& path) {
  QString data;
  QPointF start;
  for (int i = 0; i < path.elementCount(); ++i) {
    const QPainterPath::Element part = path.elementAt(i);
    if (part.isMoveTo()) start = part;
    data += part.isMoveTo() ? 'M' : part.isLineTo() ? 'L' : part.isCurveTo() ? 'C' : ' ';
    data += decimal(part.x) + ' ' + decimal(part.y);
    const bool last = i + 1 == path.elementCount() || path.elementAt(i + 1).isMoveTo();
    if (last && !part.isMoveTo() && start == part) data += 'Z';
  }
  return data;
}

class SvgWriter : public VectorWriter {
 public:
  SvgWriter(QByteArray& bytes, const Figure& figure) : xml_(&bytes) {
    const QString width = QString::number(figure.size.width());
    const QString height = QString::number(figure.size.height());
    xml_.setAutoFormatting(true);
    xml_.setAutoFormattingIndent(0);
    xml_.writeStartDocument();
    xml_.writeStartElement("svg");
    xml_.writeDefaultNamespace("http://www.w3.org/2000/svg");
    xml_.writeAttribute("width", width);
    xml_.writeAttribute("height", height);
    xml_.writeAttribute("viewBox", "0 0 " + width + ' ' + height);
    xml_.writeAttribute("font-family", "'DejaVu Sans', Verdana, sans-serif");
    xml_.writeAttribute("fill-rule", "evenodd");
    xml_.writeAttribute("stroke-linejoin", "round");
    xml_.writeTextElement("title", storable(figure.title));
  }

  void finish() { xml_.writeEndDocument(); }

  void shape(const QPainterPath& path, const QColor& fill, const QPen& pen) override {
    xml_.writeEmptyElement("path");
    xml_.writeAttribute("d", path_data(path));
    paint("fill", fill);
    if (pen.style() == Qt::NoPen) return;
    paint("stroke", pen.color());
    xml_.writeAttribute("stroke-width", decimal(pen.widthF()));
    QStringList dashes;
    for (const double length : pen.dashPattern()) dashes << decimal(length * pen.widthF());
    if (!dashes.isEmpty()) xml_.writeAttribute("stroke-dasharray", dashes.join(' '));
  }

  void words(const Words& words) override {
    const QString x = decimal(words.baseline.x());
    const QString y = decimal(words.baseline.y());
    xml_.writeStartElement("text");
    xml_.writeAttribute("x", x);
    xml_.writeAttribute("y", y);
    xml_.writeAttribute("font-size", QString::number(words.font.pixelSize()));
    if (words.font.styleHint() == QFont::Serif) {
      xml_.writeAttribute("font-family", "'DejaVu Serif', Georgia, serif");
    }
    if (words.font.italic()) xml_.writeAttribute("font-style", "italic");
    if (words.font.bold()) xml_.writeAttribute("font-weight", "bold");
    if (words.share > 0) xml_.writeAttribute("text-anchor", words.share < 1 ? "middle" : "end");
    if (words.angle != 0) {
      xml_.writeAttribute("transform", "rotate(" + decimal(words.angle) + ' ' + x + ' ' + y + ')');
    }
    paint("fill", words.colour);
    xml_.writeCharacters(storable(words.text));
    xml_.writeEndElement();
  }

  void begin_clip(const QRectF& rect) override {
    const QString name = "clip" + QString::number(++clips_);
    QPainterPath outline;
    outline.addRect(rect);
    xml_.writeStartElement("clipPath");
    xml_.writeAttribute("id", name);
    xml_.writeEmptyElement("path");
    xml_.writeAttribute("d", path_data(outline));
    xml_.writeEndElement();
    xml_.writeStartElement("g");
    xml_.writeAttribute("clip-path", "url(#" + name + ')');
  }

  void end_clip() override { xml_.writeEndElement(); }

 private:
  void paint(const QString& part, const QColor& colour) {
    xml_.writeAttribute(part, colour.isValid() ? colour.name() : QStringLiteral("none"));
    if (colour.alpha() < 255) xml_.writeAttribute(part + "-opacity", decimal(colour.alphaF()));
  }

  QXmlStreamWriter xml_;
  int clips_ = 0;
};

}  // namespace

QByteArray svg_of(const Figure& figure) {
  QByteArray bytes;
  SvgWriter writer(bytes, figure);
  VectorDevice device(writer, figure.size);
  QPainter painter(&device);
  figure.paint(painter, Medium::Vector);
  painter.end();
  writer.finish();
  return bytes;
}

}  // namespace cota::gui
