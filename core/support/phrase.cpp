#include "support/phrase.hpp"

#include <algorithm>
#include <array>
#include <atomic>
#include <charconv>
#include <cmath>

namespace cota {
namespace {

std::atomic<Translator> present_translator = nullptr;

/// As "igor" does, and the name of the variable y.
bool begins_with_i_sound(std::string_view text) {
  if (text.starts_with('y')) return text.size() == 1 || text[1] < 'a' || text[1] > 'z';
  return text.starts_with('i') || text.starts_with('I');
}

}  // namespace

void set_translator(Translator translator) { present_translator = translator; }

std::string translated(std::string_view english) {
  const Translator translator = present_translator;
  return translator != nullptr ? translator(english) : std::string(english);
}

std::string readable(double value, int digits) {
  if (std::isnan(value)) return phrase("undefined");
  if (std::isinf(value)) return value > 0 ? "∞" : "-∞";
  if (value == 0) return "0";
  // 41573 reads better than 4.157e+04.
  if (const double size = std::abs(value); size >= 1 && size < 1e10) {
    digits = std::max(digits, static_cast<int>(std::log10(size + 0.5)) + 1);
  }
  std::array<char, 64> text{};
  const auto written = std::to_chars(text.data(), text.data() + text.size(), value,
                                     std::chars_format::general, std::min(digits, 17));
  return {text.data(), written.ptr};
}

std::string exact(double value) {
  std::array<char, 64> text{};
  return {text.data(), std::to_chars(text.data(), text.data() + text.size(), value).ptr};
}

int digits_apart(double a, double b) {
  for (int digits = 4; digits <= 12; ++digits) {
    if (readable(a, digits) != readable(b, digits)) return digits;
  }
  return 4;
}

std::string listed(const std::vector<std::string>& items) {
  if (items.size() < 2) return items.empty() ? std::string() : items.front();
  std::string head = items.front();
  for (std::size_t i = 1; i + 1 < items.size(); ++i) head += ", " + items[i];
  // The same in English, but before the sound of i Spanish has another word: "x e y".
  if (begins_with_i_sound(items.back())) return phrase("%2 and %1", items.back(), head);
  return phrase("%1 and %2", head, items.back());
}

std::string fill_pattern(std::string_view pattern,
                         std::initializer_list<PhraseArgument> arguments) {
  std::string text;
  for (std::size_t i = 0; i < pattern.size(); ++i) {
    const bool marked = pattern[i] == '%' && i + 1 < pattern.size();
    const int place = marked ? pattern[i + 1] - '1' : -1;
    if (place >= 0 && place < static_cast<int>(arguments.size())) {
      text += arguments.begin()[place].text;
      ++i;
    } else {
      text += pattern[i];
    }
  }
  return text;
}

}  // namespace cota
