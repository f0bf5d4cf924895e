#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "cota/error.hpp"

namespace cota {

/// The fields of an `.nl` file. Its text and binary forms hold the same fields in the same order,
/// so only this class knows which it has.
class NlScanner {
 public:
  NlScanner(std::string_view bytes, std::string_view file) : bytes_(bytes), file_(file) {}

  /// Called after the header, which is always text.
  void switch_to_binary(bool big_endian);

  /// Passes over blank lines to see whether anything is left.
  bool at_end();
  char letter();
  std::int64_t integer(std::size_t binary_width = 4);
  /// An integer from 0 to below `end`.
  std::size_t index(std::size_t end);
  /// A number of things to come, which the rest of the file must be long enough to hold.
  std::size_t count();
  double real();
  /// A real that may be infinite.
  double limit();
  std::string_view name();

  bool at_line_end();
  /// Passes over a comment and the end of the line; anything else there is an error.
  void end_line();

  /// Of the last field. Unknown in a binary file.
  Position position() const;
  [[noreturn]] void fail(std::string cause, std::string mend = {}) const;

 private:
  std::string_view word();
  std::uint64_t bits(std::size_t width);
  [[noreturn]] void fail_cut_off();

  std::string_view bytes_;
  std::string_view file_;
  std::size_t offset_ = 0;
  std::size_t field_ = 0;  // Where the last field began.
  int line_ = 1;
  bool binary_ = false;
  bool big_endian_ = false;
};

}  // namespace cota
