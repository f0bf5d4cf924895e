#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "io/nl/scanner.hpp"

namespace cota {

/// The ten lines that open an `.nl` file.
struct NlHeader {
  /// The variables come in groups, by where they are nonlinear: in both constraints and
  /// objectives, in constraints only, in objectives only, and nowhere. Integers end each group.
  struct Group {
    std::size_t end = 0;
    std::size_t integers = 0;
  };

  std::vector<std::int64_t> options;      ///< The `.sol` file echoes these.
  std::optional<double> bound_tolerance;  ///< And this, which follows them if the second is 3.
  std::size_t variables = 0;
  std::size_t constraints = 0;
  std::size_t objectives = 0;
  std::size_t defined_variables = 0;
  std::size_t constraint_nonzeros = 0;
  std::size_t objective_nonzeros = 0;
  std::vector<Group> groups;
  std::size_t binaries = 0;  ///< The first of the last group's integers.
};

/// Leaves the scanner at the first segment. Throws InputError.
NlHeader read_nl_header(NlScanner& scanner);

}  // namespace cota
