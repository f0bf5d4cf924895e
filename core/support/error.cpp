#include "cota/error.hpp"

#include <algorithm>
#include <utility>

namespace cota {

std::string to_string(const Diagnostic& diagnostic) {
  const Position& at = diagnostic.position;
  std::string text = diagnostic.file;
  if (at.line > 0) text += (text.empty() ? "" : ":") + std::to_string(at.line);
  if (at.line > 0 && at.column > 0) text += ":" + std::to_string(at.column);
  text += (text.empty() ? "" : ": ") + diagnostic.cause;
  if (!diagnostic.source_line.empty()) {
    std::string line = diagnostic.source_line;
    std::replace(line.begin(), line.end(), '\t', ' ');  // Keeps the caret in its column.
    text += "\n  " + line;
    if (at.column > 0) text += "\n  " + std::string(at.column - 1, ' ') + "^";
  }
  if (!diagnostic.mend.empty()) text += "\n" + diagnostic.mend;
  return text;
}

InputError::InputError(Diagnostic diagnostic)
    : std::runtime_error(to_string(diagnostic)), diagnostic_(std::move(diagnostic)) {}

InputError::InputError(std::string cause, std::string mend)
    : InputError(Diagnostic{.cause = std::move(cause), .mend = std::move(mend)}) {}

}  // namespace cota
