#include "export/save.hpp"

#include <QBuffer>
#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>
#include <QMimeData>
#include <QPdfWriter>

#include "export/svg.hpp"
#include "export/tikz.hpp"
#include "io/file.hpp"
#include "io/trace.hpp"
#include "support/phrase.hpp"

namespace cota::gui {
namespace {

void save_bytes(const QByteArray& bytes, const QString& path) {
  write_file(path_from_utf8(path.toStdString()),
             {bytes.data(), static_cast<std::size_t>(bytes.size())});
}

/// `turn_to` is called before each page, and the pages end when it says so.
QByteArray pdf_of(const Figure& figure, const std::function<bool(std::size_t)>& turn_to) {
  constexpr int dots_per_inch = 96;
  QBuffer buffer;
  buffer.open(QIODevice::WriteOnly);
  QPdfWriter pdf(&buffer);
  pdf.setTitle(figure.title);
  pdf.setCreator("Cota");
  pdf.setResolution(dots_per_inch);
  pdf.setPageSize(
      QPageSize(QSizeF(figure.size) / dots_per_inch, QPageSize::Inch, {}, QPageSize::ExactMatch));
  pdf.setPageMargins({});
  QPainter painter(&pdf);
  for (std::size_t page = 0; turn_to(page); ++page) {
    if (page > 0) pdf.newPage();
    figure.paint(painter, Medium::Vector);
  }
  painter.end();
  return buffer.data();
}

}  // namespace

FigureFormat figure_format(const QString& path) {
  const QString ending = QFileInfo(path).suffix().toLower();
  if (ending == "png") return FigureFormat::Png;
  if (ending == "svg") return FigureFormat::Svg;
  if (ending == "pdf") return FigureFormat::Pdf;
  if (ending == "tex") return FigureFormat::Tikz;
  throw InputError(Diagnostic{.cause = phrase("this ending names no format for figures"),
                              .mend = phrase("End the name in .png, .svg, .pdf or .tex."),
                              .file = path.toStdString()});
}

void save_image(const QImage& image, const QString& path) {
  QBuffer buffer;
  buffer.open(QIODevice::WriteOnly);
  if (!image.save(&buffer, "PNG")) {
    throw InputError(phrase("there is not enough memory for a picture of this size"));
  }
  save_bytes(buffer.data(), path);
}

void save_figure(const Figure& figure, const QString& path) {
  switch (figure_format(path)) {
    case FigureFormat::Png: save_image(figure.image(), path); break;
    case FigureFormat::Svg: save_bytes(svg_of(figure), path); break;
    case FigureFormat::Tikz: save_bytes(tikz_of(figure), path); break;
    case FigureFormat::Pdf:
      save_bytes(pdf_of(figure, [](std::size_t page) { return page == 0; }), path);
  }
}

void save_handout(State& state, State* second, const Figure& page, const QString& path,
                  const std::function<bool(std::size_t)>& go_on) {
  State& other = second != nullptr ? *second : state;
  const std::size_t pages = std::max(state.step_count(), other.step_count());
  if (figure_format(path) != FigureFormat::Pdf) {
    throw InputError(phrase("only a PDF can have a page for each step"),
                     phrase("End the name in .pdf."));
  }
  if (pages > most_pages) {
    throw InputError(phrase("this run has %1 steps, and a handout at most %2", pages, most_pages),
                     phrase("Shorten the run with a limit on nodes, or with a wider gap."));
  }
  const std::size_t shown = std::max(state.step(), other.step());
  bool wanted = true;
  const QByteArray bytes = pdf_of(page, [&](std::size_t step) {
    wanted = !go_on || go_on(step);
    state.go_to(step);
    other.go_to(step);
    return wanted && step < pages;
  });
  state.go_to(shown);
  other.go_to(shown);
  if (wanted) save_bytes(bytes, path);
}

void save_trace(const State& state, const QString& path) {
  const scene::Recording& recording = *state.recording();
  const scene::Problem& problem = recording.problem();
  AtomicFile file(path_from_utf8(path.toStdString()));
  TraceWriter writer(file.stream(), *problem.model, problem.text, problem.options, state.step());
  for (const Step& step : recording.steps()) writer.add(step);
  file.commit();
}

void copy_figure(const Figure& figure) {
  auto* data = new QMimeData;
  data->setImageData(figure.image());
  data->setData("image/svg+xml", svg_of(figure));
  QGuiApplication::clipboard()->setMimeData(data);
}

}  // namespace cota::gui
