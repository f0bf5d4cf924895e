#include "io/language/token.hpp"

#include <algorithm>

#include "io/unicode.hpp"

namespace cota {

bool Token::is_word(std::string_view word) const {
  return is(Symbol::Name) && name.size() >= word.size() && name.size() <= word.size() + 2 &&
         folded(name) == word;
}

bool Token::is_any(std::initializer_list<std::string_view> words) const {
  return std::any_of(words.begin(), words.end(), [&](std::string_view w) { return is_word(w); });
}

std::string text_of(Tokens tokens) {
  std::string text;
  for (const Token& token : tokens) {
    if (token.spaced && !text.empty()) text += ' ';
    text += token.typed;
  }
  return text;
}

bool has_relation(Tokens tokens) {
  return std::any_of(tokens.begin(), tokens.end(), [](const Token& t) { return t.is_relation(); });
}

Position position_of(Tokens tokens) {
  Position whole = tokens.front().position;
  for (const Token& token : tokens) {
    if (token.position.line != whole.line) break;
    whole.length = token.position.column + token.position.length - whole.column;
  }
  return whole;
}

}  // namespace cota
