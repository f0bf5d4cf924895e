#include "io/nl/scanner.hpp"

#include <algorithm>
#include <bit>
#include <charconv>
#include <cmath>
#include <utility>

#include "io/source.hpp"
#include "io/unicode.hpp"
#include "support/phrase.hpp"

namespace cota {

void NlScanner::switch_to_binary(bool big_endian) {
  binary_ = true;
  big_endian_ = big_endian;
}

bool NlScanner::at_end() {
  while (!binary_ && at_line_end() && offset_ < bytes_.size()) end_line();
  return offset_ == bytes_.size();
}

bool NlScanner::at_line_end() {
  offset_ = std::min(bytes_.find_first_not_of(" \t\r", offset_), bytes_.size());
  return offset_ == bytes_.size() || bytes_[offset_] == '\n' || bytes_[offset_] == '#';
}

void NlScanner::end_line() {
  if (binary_) return;
  if (!at_line_end()) fail(phrase("'%1' does not belong on this line", excerpt(word())));
  offset_ = std::min(bytes_.find('\n', offset_), bytes_.size() - 1) + 1;
  ++line_;
}

char NlScanner::letter() {
  if (at_end()) fail_cut_off();
  field_ = offset_;
  return bytes_[offset_++];
}

std::string_view NlScanner::word() {
  const bool missing = at_line_end();
  field_ = offset_;
  if (offset_ == bytes_.size()) fail_cut_off();
  if (missing) fail(phrase("a number is missing here"));
  offset_ = std::min(bytes_.find_first_of(" \t\r\n#", offset_), bytes_.size());
  return bytes_.substr(field_, offset_ - field_);
}

std::uint64_t NlScanner::bits(std::size_t width) {
  if (bytes_.size() - offset_ < width) fail_cut_off();
  field_ = std::exchange(offset_, offset_ + width);
  std::uint64_t value = 0;
  for (std::size_t i = 0; i < width; ++i) {
    const char byte = bytes_[field_ + (big_endian_ ? i : width - 1 - i)];
    value = (value << 8U) | static_cast<unsigned char>(byte);
  }
  return value;
}

std::int64_t NlScanner::integer(std::size_t binary_width) {
  if (binary_ && binary_width == 2) return static_cast<std::int16_t>(bits(2));
  if (binary_) return static_cast<std::int32_t>(bits(4));
  const std::string_view text = word();
  std::int64_t value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size()) {
    fail(phrase("'%1' is not a whole number", excerpt(text)));
  }
  return value;
}

std::size_t NlScanner::index(std::size_t end) {
  const std::int64_t value = integer();
  if (value < 0 || static_cast<std::size_t>(value) >= end) {
    fail(phrase("the index %1 is out of range: there are %2, counted from 0", value, end));
  }
  return value;
}

std::size_t NlScanner::count() {
  const std::int64_t value = integer();
  if (value < 0) fail(phrase("a count cannot be %1", value));
  if (static_cast<std::size_t>(value) > bytes_.size()) {
    fail(phrase("the file is too short for a count of %1", value),
         phrase("It may be cut off. Write it again."));
  }
  return value;
}

double NlScanner::limit() {
  if (binary_) {
    const auto value = std::bit_cast<double>(bits(8));
    if (std::isnan(value)) fail(phrase("'%1' is not a number", "NaN"));
    return value;
  }
  const std::string_view text = word();
  if (const std::optional<double> value = parse_number(text)) return *value;
  const std::string name = folded(text.substr(text[0] == '-' || text[0] == '+' ? 1 : 0));
  if (name != "inf" && name != "infinity") fail(phrase("'%1' is not a number", excerpt(text)));
  return text[0] == '-' ? -infinity : infinity;
}

double NlScanner::real() {
  const double value = limit();
  if (std::isinf(value)) fail(phrase("a constant must be finite, not %1", value));
  return value;
}

std::string_view NlScanner::name() {
  if (!binary_) return word();
  const std::size_t length = count();
  if (bytes_.size() - offset_ < length) fail_cut_off();
  field_ = std::exchange(offset_, offset_ + length);
  return bytes_.substr(field_, length);
}

Position NlScanner::position() const { return {.line = binary_ ? 0 : line_}; }

void NlScanner::fail(std::string cause, std::string mend) const {
  Diagnostic diagnostic{.cause = std::move(cause), .mend = std::move(mend)};
  if (binary_) {
    diagnostic.cause = phrase("at byte %1: %2", field_, diagnostic.cause);
  } else {
    diagnostic.position = position_of(bytes_, field_);
  }
  throw InputError(located(diagnostic, bytes_, file_));
}

void NlScanner::fail_cut_off() {
  field_ = bytes_.size();
  fail(phrase("the file ends too early"), phrase("It may be cut off. Write it again."));
}

}  // namespace cota
