#include "io/table/cells.hpp"

#include <algorithm>
#include <cstdint>
#include <limits>

#include "io/limits.hpp"
#include "io/table/numeral.hpp"
#include "io/unicode.hpp"
#include "support/phrase.hpp"

namespace cota {
namespace {

class Splitter {
 public:
  enum class Extent { Trial, Whole };

  Splitter(const Source& source, Extent extent, char separator)
      : source_(source),
        text_(source.text().substr(0, extent == Extent::Trial ? 50'000 : SIZE_MAX)),
        extent_(extent),
        separator_(separator) {}

  std::vector<CellRow> run() {
    std::vector<CellRow> rows;
    for (std::size_t number = 1; at_ < text_.size(); ++number, ++at_) {
      CellRow row{number, read_row()};
      if (!row.cells.empty()) rows.push_back(std::move(row));
    }
    return rows;
  }

  /// Where a quote opens that is never closed.
  std::optional<std::size_t> open_quote() const { return open_quote_; }

 private:
  bool at(char character) const { return at_ < text_.size() && text_[at_] == character; }

  std::vector<Cell> read_row() {
    std::vector<Cell> cells;
    // "#N/A" and "#DIV/0!" are faulty cells, and no comments.
    const bool faulty = at_ + 1 < text_.size() && text_[at_ + 1] >= 'A' && text_[at_ + 1] <= 'Z';
    if (at('#') && !faulty) at_ = std::min(text_.find('\n', at_), text_.size());
    for (std::size_t column = 1;; ++column, ++at_) {
      while (at(' ')) ++at_;
      const std::size_t offset = at_;
      const std::string content = read_cell();
      if (const std::string_view text = trimmed(content); !text.empty()) {
        count_cell(offset, cells.size());
        cells.push_back({std::string(text), column, offset});
      }
      if (!at(separator_)) return cells;
    }
  }

  std::string read_cell() {
    std::string content;
    if (at('"')) {
      open_quote_ = at_;
      while (++at_ < text_.size()) {
        if (at('"') && (++at_, !at('"'))) {
          open_quote_.reset();
          break;
        }
        content += text_[at_];
      }
    }
    for (; at_ < text_.size() && !at(separator_) && !at('\n'); ++at_) content += text_[at_];
    return content;
  }

  void count_cell(std::size_t offset, std::size_t in_row) {
    if (extent_ == Extent::Whole && (++cells_ > max_table_cells || in_row == max_table_columns)) {
      source_.fail(position_of(text_, offset),
                   phrase("the table is over the limit of %1 columns or %2 cells",
                          max_table_columns, max_table_cells));
    }
  }

  const Source& source_;
  std::string_view text_;
  Extent extent_;
  char separator_;
  std::size_t at_ = 0;
  std::size_t cells_ = 0;
  std::optional<std::size_t> open_quote_;
};

/// Numbers less other cells, in the rows that have a number and are split at all.
int score(const std::vector<CellRow>& rows) {
  int total = 0;
  bool any = false;
  for (const CellRow& row : rows) {
    const auto numbers = std::count_if(row.cells.begin(), row.cells.end(),
                                       [](const Cell& cell) { return is_numeral(cell.text); });
    if (numbers == 0 || row.cells.size() < 2) continue;
    total += static_cast<int>(2 * numbers - std::ssize(row.cells));
    any = true;
  }
  return any ? total : std::numeric_limits<int>::min();
}

char likely_separator(const Source& source) {
  char best = ',';
  int best_score = std::numeric_limits<int>::min();
  // Spaces come last and must do without the others, for they also group thousands.
  for (const char separator : {'\t', ';', '|', ',', ' '}) {
    const int points = score(Splitter(source, Splitter::Extent::Trial, separator).run());
    if (points <= best_score || (separator == ' ' && best_score > 0)) continue;
    best = separator;
    best_score = points;
  }
  return best;
}

}  // namespace

Sheet split_cells(const Source& source) {
  const std::string_view text = source.text();
  if (text.empty()) return {};
  const bool named = text.starts_with("sep=") && text.size() > 5 && text[5] == '\n';
  Sheet sheet{named && text[4] != '\n' ? text[4] : likely_separator(source)};
  Splitter splitter(source, Splitter::Extent::Whole, sheet.separator);
  sheet.rows = splitter.run();
  if (const std::optional<std::size_t> quote = splitter.open_quote()) {
    source.fail(position_of(text, *quote), phrase("this quote is never closed"),
                phrase("Add a '%1'.", "\""));
  }
  return sheet;
}

}  // namespace cota
