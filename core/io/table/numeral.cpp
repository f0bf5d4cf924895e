#include "io/table/numeral.hpp"

#include <algorithm>
#include <string>

#include "io/source.hpp"
#include "io/unicode.hpp"

namespace cota {
namespace {

/// With "-" for every minus, and "'" for every mark that can only group thousands.
std::optional<std::string> in_ascii(std::string_view text) {
  std::string plain;
  for (Character next; next = character_at(text, 0), next.bytes > 0;
       text.remove_prefix(next.bytes)) {
    const bool groups = is_blank(next.code) || next.code == U'’';
    const char32_t code = groups ? '\'' : next.code == U'−' || next.code == U'–' ? '-' : next.code;
    if (code >= 0x80) return std::nullopt;
    plain += static_cast<char>(code);
  }
  return plain;
}

std::optional<double> value_of(std::string text, char decimal_mark, char group_mark) {
  std::replace(text.begin(), text.end(), group_mark, '\'');
  std::replace(text.begin(), text.end(), decimal_mark, '.');
  if (const std::size_t first = text.find('\''); first != std::string::npos) {
    const std::size_t begin = text[0] == '-' || text[0] == '+' ? 1 : 0;
    const std::size_t end = std::min(text.find('.'), text.size());
    if (first == begin || first > begin + 3 || first > end || text[begin] == '0' ||
        (end - first) % 4 != 0 || text.find_first_of("eE") != std::string::npos) {
      return std::nullopt;
    }
    for (std::size_t i = first; i < text.size(); ++i) {
      if ((text[i] == '\'') != (i < end && (i - first) % 4 == 0)) return std::nullopt;
    }
    std::erase(text, '\'');
  }
  return parse_number(text);
}

}  // namespace

Numeral read_numeral(std::string_view text) {
  const std::optional<std::string> plain = in_ascii(text);
  if (!plain) return {};
  return {value_of(*plain, '.', ','), value_of(*plain, ',', '.')};
}

bool is_numeral(std::string_view text) {
  const Numeral numeral = read_numeral(text);
  return numeral.with_point || numeral.with_comma;
}

}  // namespace cota
