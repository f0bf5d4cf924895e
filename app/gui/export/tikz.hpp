#pragma once

#include <QByteArray>

#include "export/figure.hpp"

namespace cota::gui {

/// A picture 16 cm wide, in ASCII. pdflatex compiles it as it is, and a document that loads TikZ
/// can `\input` it.
QByteArray tikz_of(const Figure& figure);

/// LaTeX that prints `text` and does nothing else. A character that pdflatex's standard fonts lack
/// is printed as its code, such as [U+4E2D].
QString latex_text(const QString& text);

}  // namespace cota::gui
