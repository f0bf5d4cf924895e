#include "lesson/rich_text.hpp"

namespace cota::gui {
namespace {

QString tagged(const QString& tag, const QString& inner) {
  return '<' + tag + '>' + inner + "</" + tag.section(' ', 0, 0) + '>';
}

/// A formula in running text stays on one line. One that stands alone may break after a relation.
QString span_markup(const lesson::Span& span, bool displayed) {
  QString text = QString::fromStdString(span.text).toHtmlEscaped();
  // Qt would turn these into common spaces.
  if (span.in_formula)
    text.replace(u'\u202f', "<small>&nbsp;</small>").replace(u'\u2003', "&nbsp;&nbsp; ");
  if (displayed && (text == "=" || text == "≤" || text == "≥")) text.prepend(u'\u200b');
  if (span.in_formula) text = tagged("font face='DejaVu Serif'", text);
  if (span.face != lesson::Face::Upright)
    text = tagged(span.face == lesson::Face::Bold ? "b" : "i", text);
  if (span.level != lesson::Level::Base)
    text = tagged(span.level == lesson::Level::Subscript ? "sub" : "sup", text);
  return text;
}

}  // namespace

QString rich_text(const lesson::Paragraph& paragraph) {
  QString markup;
  for (const lesson::Span& span : paragraph.spans)
    markup += span_markup(span, paragraph.layout == lesson::Paragraph::Layout::Displayed);
  return markup;
}

QString rich_text(std::span<const lesson::Paragraph> paragraphs, int spacing) {
  using Layout = lesson::Paragraph::Layout;
  QString markup;
  for (const lesson::Paragraph& paragraph : paragraphs) {
    const int above = markup.isEmpty()                   ? 0
                      : paragraph.layout == Layout::Item ? spacing / 2
                                                         : spacing;
    const QString style =
        QString("style='margin-top:%1px; margin-bottom:0; line-height:108%'").arg(above);
    const QString words = rich_text(paragraph);
    if (paragraph.layout == Layout::Item) {
      markup += tagged("table " + style, tagged("tr", "<td>•&nbsp;</td>" + tagged("td", words)));
    } else {
      markup +=
          tagged((paragraph.layout == Layout::Displayed ? "p align=center " : "p ") + style, words);
    }
  }
  return markup;
}

}  // namespace cota::gui
