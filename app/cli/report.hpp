#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace cota::cli {

struct Figure {
  std::optional<double> value;
  int digits = 4;  ///< For people. CSV has them all.
};

/// A table of names and figures. Each row has a cell for each heading.
struct Report {
  using Cell = std::variant<Figure, std::string>;
  using Row = std::vector<Cell>;

  std::vector<std::string> headings;
  std::vector<Row> rows;
  std::optional<std::size_t> rule_before;  ///< The row before which `table` leaves a line.

  /// In aligned columns, with the figures to the right.
  std::string table() const;

  /// A name that a spreadsheet would take for a formula gets an apostrophe before it.
  std::string csv() const;
};

}  // namespace cota::cli
