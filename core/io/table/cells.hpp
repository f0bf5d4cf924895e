#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "io/source.hpp"

namespace cota {

struct Cell {
  std::string text;        ///< Trimmed, without its quotes, and not empty.
  std::size_t column = 0;  ///< From 1.
  std::size_t offset = 0;  ///< In the source.
};

struct CellRow {
  std::size_t number = 0;  ///< From 1, as a spreadsheet shows it.
  std::vector<Cell> cells;
};

/// Empty cells, empty rows and comments are left out.
struct Sheet {
  char separator = ',';
  std::vector<CellRow> rows;
};

/// The separator is the one that a `sep=` line names, or else the one that gives most numbers.
/// Throws InputError.
Sheet split_cells(const Source& source);

}  // namespace cota
