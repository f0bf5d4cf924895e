#include "io/unicode.hpp"

#include <algorithm>
#include <optional>

namespace cota {
namespace {

using namespace std::string_view_literals;

constexpr char32_t replacement = 0xFFFD;
constexpr char32_t byte_order_mark = 0xFEFF;

unsigned byte_at(std::string_view text, std::size_t offset) {
  return static_cast<unsigned char>(text[offset]);
}

bool is_scalar(char32_t code) { return code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF); }

struct WideEncoding {
  std::size_t width = 2;
  bool big_endian = false;
};

/// By the byte order mark, or else by the zero bytes of a first character that is ASCII.
std::optional<WideEncoding> wide_encoding(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return WideEncoding{4, false};
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return WideEncoding{4, true};
  if (bytes.starts_with("\xFF\xFE")) return WideEncoding{2, false};
  if (bytes.starts_with("\xFE\xFF")) return WideEncoding{2, true};
  if (bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
    return WideEncoding{2, bytes[0] == 0};
  }
  return std::nullopt;
}

std::string from_wide(std::string_view bytes, WideEncoding encoding) {
  const std::size_t width = encoding.width;
  const auto unit = [&](std::size_t at) {
    if (at + width > bytes.size()) return replacement;
    char32_t code = 0;
    for (std::size_t i = 0; i < width; ++i) {
      code = (code << 8U) | byte_at(bytes, at + (encoding.big_endian ? i : width - 1 - i));
    }
    return code;
  };
  std::string text;
  for (std::size_t at = 0; at < bytes.size(); at += width) {
    char32_t code = unit(at);
    if ((code >> 10U) == (0xD800U >> 10U) && (unit(at + width) >> 10U) == (0xDC00U >> 10U)) {
      at += width;
      code = 0x10000 + ((code - 0xD800) << 10U) + (unit(at) - 0xDC00);
    }
    append_utf8(text, is_scalar(code) ? code : replacement);
  }
  return text;
}

/// A byte that is no part of a UTF-8 character is taken as Windows-1252, so a file that was edited
/// in both reads well.
std::string from_narrow(std::string_view bytes) {
  constexpr std::u32string_view from_0x80 =
      U"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
  std::string text;
  text.reserve(bytes.size());
  for (std::size_t at = 0; at < bytes.size();) {
    const unsigned byte = byte_at(bytes, at);
    if (byte < 0x80) {
      text += bytes[at++];
    } else if (const Character next = character_at(bytes, at); next.bytes > 0) {
      text += bytes.substr(at, next.bytes);
      at += next.bytes;
    } else {
      append_utf8(text, byte < 0xA0 ? from_0x80[byte - 0x80] : byte);
      ++at;
    }
  }
  return text;
}

void unify_line_ends(std::string& text) {
  std::size_t kept = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const bool carriage_return = text[at] == '\r';
    if (carriage_return && text[at + 1] == '\n') continue;
    text[kept++] = carriage_return ? '\n' : text[at];
  }
  text.resize(kept);
}

}  // namespace

Character character_at(std::string_view text, std::size_t offset) {
  if (offset >= text.size()) return {};
  const unsigned first = byte_at(text, offset);
  if (first < 0x80) return {first, 1};
  const std::size_t bytes = first >= 0xF0 ? 4 : first >= 0xE0 ? 3 : 2;
  if (first < 0xC2 || first > 0xF4 || offset + bytes > text.size()) return {};
  char32_t code = first & (0x7FU >> bytes);
  for (std::size_t i = 1; i < bytes; ++i) {
    if ((byte_at(text, offset + i) & 0xC0U) != 0x80) return {};
    code = (code << 6U) | (byte_at(text, offset + i) & 0x3FU);
  }
  const char32_t least = bytes == 4 ? 0x10000 : bytes == 3 ? 0x800 : 0x80;
  return code >= least && is_scalar(code) ? Character{code, bytes} : Character{};
}

void append_utf8(std::string& text, char32_t code) {
  const unsigned tail = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  const unsigned lead = tail == 0 ? 0 : 0xFF80U >> tail;
  text += static_cast<char>(lead | (code >> (6 * tail)));
  for (unsigned i = tail; i-- > 0;) text += static_cast<char>(0x80U | ((code >> (6 * i)) & 0x3FU));
}

int count_characters(std::string_view text) {
  return static_cast<int>(
      std::count_if(text.begin(), text.end(), [](char byte) { return (byte & 0xC0) != 0x80; }));
}

bool is_blank(char32_t code) {
  if (code < 0x80) return code == ' ' || code == '\t' || code == '\f' || code == '\v';
  return code == 0xA0 || code == 0xAD || (code >= 0x2000 && code <= 0x200F) || code == 0x202F ||
         (code >= 0x205F && code <= 0x2062) || code == 0x3000 || code == byte_order_mark;
}

std::string_view trimmed(std::string_view text) {
  while (is_blank(character_at(text, 0).code)) text.remove_prefix(character_at(text, 0).bytes);
  while (!text.empty()) {
    std::size_t last = text.size() - 1;
    while (last > 0 && (byte_at(text, last) & 0xC0U) == 0x80) --last;
    if (!is_blank(character_at(text, last).code)) break;
    text = text.substr(0, last);
  }
  return text;
}

std::string folded(std::string_view word) {
  constexpr std::u32string_view accented = U"áéíóúÁÉÍÓÚ";
  std::string plain;
  for (std::size_t at = 0; at < word.size();) {
    const Character next = character_at(word, at);
    at += std::max<std::size_t>(next.bytes, 1);
    if (next.code < 0x80) {
      plain += static_cast<char>(next.code >= 'A' && next.code <= 'Z' ? next.code + 32 : next.code);
    } else if (const std::size_t vowel = accented.find(next.code); vowel < accented.size()) {
      plain += "aeiou"[vowel % 5];
    } else if (next.code != 0x301) {  // An acute accent as a character of its own.
      append_utf8(plain, next.code);
    }
  }
  return plain;
}

std::string decode_text(std::string_view bytes) {
  const std::optional<WideEncoding> wide = wide_encoding(bytes);
  std::string text = wide ? from_wide(bytes, *wide) : from_narrow(bytes);
  if (const Character first = character_at(text, 0); first.code == byte_order_mark) {
    text.erase(0, first.bytes);
  }
  unify_line_ends(text);
  return text;
}

}  // namespace cota
