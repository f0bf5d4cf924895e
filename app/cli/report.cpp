#include "report.hpp"

#include <algorithm>

#include "io/unicode.hpp"
#include "support/phrase.hpp"

namespace cota::cli {
namespace {

std::string for_people(const Report::Cell& cell) {
  const auto* figure = std::get_if<Figure>(&cell);
  if (figure == nullptr) return std::get<std::string>(cell);
  return figure->value ? readable(*figure->value, figure->digits) : "-";
}

std::string for_spreadsheets(const Report::Cell& cell) {
  if (const auto* figure = std::get_if<Figure>(&cell)) {
    return figure->value ? exact(*figure->value) : "";
  }
  const auto& text = std::get<std::string>(cell);
  std::string quoted = text.find_first_of("=+-@ \t\r\n") == 0 ? "\"'" : "\"";
  for (const char c : text) quoted += c == '"' ? "\"\"" : std::string(1, c);
  return quoted + '"';
}

}  // namespace

std::string Report::table() const {
  std::vector<std::vector<std::string>> lines = {headings};
  for (const Row& row : rows) {
    std::transform(row.begin(), row.end(), std::back_inserter(lines.emplace_back()), for_people);
  }
  std::vector<int> widths(headings.size());
  for (const std::vector<std::string>& line : lines) {
    for (std::size_t c = 0; c < widths.size(); ++c) {
      widths[c] = std::max(widths[c], count_characters(line[c]));
    }
  }
  std::string text;
  for (std::size_t r = 0; r < lines.size(); ++r) {
    if (rule_before && r == *rule_before + 1) text += '\n';
    for (std::size_t c = 0; c < widths.size(); ++c) {
      const std::string padding(widths[c] - count_characters(lines[r][c]), ' ');
      const bool is_figure = !rows.empty() && std::holds_alternative<Figure>(rows.front()[c]);
      text += (c == 0 ? "" : "  ") + (is_figure ? padding + lines[r][c] : lines[r][c] + padding);
    }
    text += '\n';
  }
  return text;
}

std::string Report::csv() const {
  std::string text;
  for (const std::string& heading : headings) text += (text.empty() ? "" : ",") + heading;
  text += '\n';
  for (const Row& row : rows) {
    for (std::size_t c = 0; c < row.size(); ++c) {
      text += for_spreadsheets(row[c]) + (c + 1 < row.size() ? ',' : '\n');
    }
  }
  return text;
}

}  // namespace cota::cli
