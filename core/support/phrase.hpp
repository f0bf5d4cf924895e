#pragma once

#include <concepts>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace cota {

/// A number for people, to about `digits` significant digits, whatever the locale.
std::string readable(double value, int digits = 4);

/// The shortest text that reads back as exactly `value`.
std::string exact(double value);

/// The fewest digits, at least 4, at which two different numbers look different.
int digits_apart(double a, double b);

/// "a", "a and b", "a, b and c".
std::string listed(const std::vector<std::string>& items);

/// Something to put into a phrase.
struct PhraseArgument {
  PhraseArgument(std::string words) : text(std::move(words)) {}
  PhraseArgument(std::string_view words) : text(words) {}
  PhraseArgument(const char* words) : text(words) {}
  PhraseArgument(double value) : text(readable(value)) {}
  template <std::integral Count>
  PhraseArgument(Count count) : text(std::to_string(count)) {}

  std::string text;
};

/// Gives English text in another language. Any thread may call it.
using Translator = std::string (*)(std::string_view english);

/// With none, as at the start, all text is English.
void set_translator(Translator translator);

/// Marks the text of a table for the translators. Whoever shows it calls `translated`.
constexpr const char* translatable(const char* english) { return english; }

std::string translated(std::string_view english);

std::string fill_pattern(std::string_view pattern, std::initializer_list<PhraseArgument> arguments);

/// Translates `pattern`, and replaces %1 to %9 in it. All prose passes through here as whole
/// sentences with literal patterns, which is how the catalog finds it.
template <class... Arguments>
std::string phrase(const char* pattern, const Arguments&... arguments) {
  return fill_pattern(translated(pattern), {PhraseArgument(arguments)...});
}

}  // namespace cota
