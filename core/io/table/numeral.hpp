#pragma once

#include <optional>
#include <string_view>

namespace cota {

/// What a cell means under each convention. `1,234` has two meanings, `1,5` one, and `12` the same
/// under both.
struct Numeral {
  std::optional<double> with_point;  ///< 1,234.5
  std::optional<double> with_comma;  ///< 1.234,5
};

Numeral read_numeral(std::string_view text);
bool is_numeral(std::string_view text);

}  // namespace cota
