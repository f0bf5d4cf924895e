#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace cota {

struct Character {
  char32_t code = 0;
  std::size_t bytes = 0;  ///< 0 at the end of the text, and where it is not UTF-8.
};

Character character_at(std::string_view text, std::size_t offset);
void append_utf8(std::string& text, char32_t code);
int count_characters(std::string_view text);

/// Spaces of every width, including none, but not the end of a line.
bool is_blank(char32_t code);
constexpr bool is_digit(char32_t code) { return code >= '0' && code <= '9'; }
std::string_view trimmed(std::string_view text);

/// In lower case and without Spanish accents, for comparing words.
std::string folded(std::string_view word);

/// UTF-8 with "\n" for line ends, from UTF-8, UTF-16, UTF-32 or Windows-1252 with any line ends.
std::string decode_text(std::string_view bytes);

}  // namespace cota
