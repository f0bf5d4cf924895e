#include "lesson/rich_text.hpp"

namespace cota::gui {
namespace {

QString tagged(const QString& tag, const QString& inner) {
  return '<' + tag + '>' + inner + "</" + tag.section(' ', 0, 0) + '>';
}

/// A formula of more characters than this may not fit on a line.
constexpr qsizetype longest_unbroken = 28;

QString span_markup(const lesson::Span& span, bool may_break) {
  QString text = QString::fromStdString(span.text).toHtmlEscaped();
  if (span.in_formula) {
    const bool is_space = text == u'\u00a0' || text == u'\u202f';
    // Qt would turn these into common spaces.
    text.replace(u'\u202f', "<small>&nbsp;</small>").replace(u'\u2003', "&nbsp;&nbsp; ");
    if (is_space && may_break) text.append(u'\u200b');
    if (text == ")" || text == "]") text.append(u'\u2060');  // Qt would break between two brackets.
  }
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
  const std::vector<lesson::Span>& spans = paragraph.spans;
  for (auto span = spans.begin(); span != spans.end();) {
    auto end = span;
    qsizetype length = 0;
    for (; end != spans.end() && end->in_formula == span->in_formula; ++end)
      length += QString::fromStdString(end->text).size();
    for (; span != end; ++span) markup += span_markup(*span, length > longest_unbroken);
  }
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
