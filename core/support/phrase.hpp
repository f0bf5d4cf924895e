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

std::string fill_pattern(std::string_view pattern, std::initializer_list<PhraseArgument> arguments);

/// Replaces %1 to %9 in `pattern`. All prose passes through here as whole sentences with literal
/// patterns, so that it can be translated in one place.
template <class... Arguments>
std::string phrase(const char* pattern, const Arguments&... arguments) {
  return fill_pattern(pattern, {PhraseArgument(arguments)...});
}

}  // namespace cota
