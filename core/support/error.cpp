#include "cota/error.hpp"

#include <utility>

namespace cota {
namespace {

/// As much of a long line as a terminal can show, and `column` moved to match.
std::string around(const std::string& line, int& column) {
  const int first = column > 90 ? column - 50 : 1;
  std::string shown = first > 1 ? "…" : "";
  if (first > 1) column -= first - 2;
  int count = 0;
  for (const char byte : line) {
    if ((byte & 0xC0) != 0x80) ++count;
    if (count >= first + 100) return shown + "…";
    if (count >= first)
      shown += byte >= 0 && byte < ' ' ? ' ' : byte;  // A tab would move the caret.
  }
  return shown;
}

}  // namespace

std::string to_string(const Diagnostic& diagnostic) {
  const Position& at = diagnostic.position;
  std::string text = diagnostic.file;
  if (at.line > 0) text += (text.empty() ? "" : ":") + std::to_string(at.line);
  if (at.line > 0 && at.column > 0) text += ":" + std::to_string(at.column);
  text += (text.empty() ? "" : ": ") + diagnostic.cause;
  if (!diagnostic.source_line.empty()) {
    int column = at.column;
    text += "\n  " + around(diagnostic.source_line, column);
    if (column > 0) text += "\n  " + std::string(column - 1, ' ') + "^";
  }
  if (!diagnostic.mend.empty()) text += "\n" + diagnostic.mend;
  return text;
}

InputError::InputError(Diagnostic diagnostic)
    : std::runtime_error(to_string(diagnostic)), diagnostic_(std::move(diagnostic)) {}

InputError::InputError(std::string cause, std::string mend)
    : InputError(Diagnostic{.cause = std::move(cause), .mend = std::move(mend)}) {}

}  // namespace cota
