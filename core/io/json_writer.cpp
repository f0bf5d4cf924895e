#include "io/json_writer.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>

#include "io/unicode.hpp"
#include "support/phrase.hpp"

namespace cota {

JsonWriter& JsonWriter::literal(std::string_view text) {
  if (after_value_) text_ += ", ";
  text_ += text;
  after_value_ = true;
  return *this;
}

JsonWriter& JsonWriter::open(char bracket) {
  literal({&bracket, 1});
  after_value_ = false;
  return *this;
}

JsonWriter& JsonWriter::close(char bracket) {
  text_ += bracket;
  after_value_ = true;
  return *this;
}

JsonWriter& JsonWriter::key(std::string_view name) {
  value(name);
  text_ += ": ";
  after_value_ = false;
  return *this;
}

JsonWriter& JsonWriter::value(double number) {
  if (!std::isfinite(number)) return null();
  // A count of 100000 must not come out as 1e+05.
  const bool whole = std::abs(number) < 1e15 && number == std::floor(number);
  return whole ? value(static_cast<std::int64_t>(number)) : literal(exact(number));
}

JsonWriter& JsonWriter::value(std::string_view text) {
  literal("\"");
  for (std::size_t at = 0; at < text.size();) {
    const Character next = character_at(text, at);
    at += std::max<std::size_t>(next.bytes, 1);
    if (next.code == '"' || next.code == '\\') text_ += '\\';
    if (next.bytes == 0 || next.code >= ' ') {
      append_utf8(text_, next.bytes == 0 ? U'\uFFFD' : next.code);
    } else if (next.code == '\n') {
      text_ += "\\n";
    } else {
      text_ += next.code < 16 ? "\\u000" : "\\u001";
      text_ += "0123456789abcdef"[next.code % 16];
    }
  }
  text_ += '"';
  return *this;
}

JsonWriter& JsonWriter::point(const Point& x, const Model& model) {
  begin_object();
  for (std::size_t i = 0; i < x.size(); ++i) member(model.variables[i].name, x[i]);
  return end_object();
}

}  // namespace cota
