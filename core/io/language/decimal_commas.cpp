#include "io/language/decimal_commas.hpp"

#include <algorithm>

#include "io/language/cursor.hpp"
#include "io/language/vocabulary.hpp"
#include "io/unicode.hpp"
#include "support/phrase.hpp"

namespace cota {
namespace {

/// A pair of brackets, and the separators directly within it.
struct Bracket {
  enum class Holds { Formula, Operands, Range };
  Holds holds = Holds::Formula;
  std::vector<std::size_t> tight;  // Commas between digits.
  bool other_comma = false;
  bool semicolon = false;
};

bool between_digits(Tokens tokens, std::size_t comma) {
  if (comma == 0 || comma + 1 == tokens.size()) return false;
  const Token& before = tokens[comma - 1];
  const Token& after = tokens[comma + 1];
  return before.is(Symbol::Number) && after.is(Symbol::Number) && !tokens[comma].spaced &&
         !after.spaced && is_digit(before.typed.back()) && is_digit(after.typed.front());
}

/// The `min` of `min (0,5x - 1)^2`, which calls nothing.
const Token* objective_keyword(Tokens tokens) {
  for (auto line = tokens.begin(); line != tokens.end();) {
    const auto end = std::find_if(line + 1, tokens.end(), [](auto& t) { return t.starts_line; });
    if (objective_sense({line, end})) return &*line;
    line = end;
  }
  return nullptr;
}

Bracket::Holds contents_after(const Token& before, const Token* keyword) {
  if (before.is(Symbol::In) || before.is_word("in")) return Bracket::Holds::Range;
  const bool list = &before != keyword && (before.is_word("min") || before.is_word("max"));
  return list ? Bracket::Holds::Operands : Bracket::Holds::Formula;
}

[[noreturn]] void fail_one_number_or_two(Tokens typed, const Source& source) {
  const std::string whole(typed[0].typed);
  const std::string fraction(typed[2].typed);
  Cursor(source, typed).fail_ambiguous(typed, whole + "." + fraction, whole + ", " + fraction);
}

std::vector<bool> find_decimal_commas(Tokens tokens, const Source& source) {
  std::vector<bool> decimal(tokens.size());
  std::vector<Bracket> open(1);
  const auto close = [&] {
    const Bracket& bracket = open.back();
    const bool is_range = bracket.holds == Bracket::Holds::Range;
    for (const std::size_t comma : bracket.tight) {
      decimal[comma] = bracket.holds == Bracket::Holds::Formula || bracket.semicolon ||
                       (is_range && bracket.other_comma);
      if (decimal[comma] || !bracket.other_comma) continue;
      fail_one_number_or_two(tokens.subspan(comma - 1, 3), source);
    }
    open.pop_back();
  };
  const Token* keyword = objective_keyword(tokens);
  for (std::size_t i = 1; i < tokens.size(); ++i) {
    const Token& token = tokens[i];
    if (token.is(Symbol::Open)) open.push_back({contents_after(tokens[i - 1], keyword)});
    if (token.is(Symbol::Close) && open.size() > 1) close();
    if (token.is(Symbol::Semicolon)) open.back().semicolon = true;
    if (!token.is(Symbol::Comma)) continue;
    if (between_digits(tokens, i)) {
      open.back().tight.push_back(i);
    } else {
      open.back().other_comma = true;
    }
  }
  while (!open.empty()) close();
  return decimal;
}

Token joined(const Token& whole, const Token& fraction, const Source& source) {
  Token number = whole;
  number.typed = {whole.typed.data(), whole.typed.size() + 1 + fraction.typed.size()};
  number.position.length += 1 + fraction.position.length;
  number.decimal_comma = true;
  const std::string with_point = std::string(whole.typed) + "." + std::string(fraction.typed);
  const std::optional<double> value = parse_number(with_point);
  if (!value) {
    source.fail(number.position, phrase("'%1' is not a number", excerpt(number.typed)),
                phrase("Leave out marks of thousands, and put a space after a comma in a list."));
  }
  const bool three_digits = fraction.typed.size() == 3 && is_digit(fraction.typed[1]);
  if (three_digits && whole.typed.size() <= 3 && whole.typed[0] != '0') {
    Cursor(source, {})
        .fail_ambiguous({&number, 1}, with_point,
                        std::string(whole.typed) + std::string(fraction.typed));
  }
  number.value = *value;
  return number;
}

}  // namespace

void join_decimal_commas(std::vector<Token>& tokens, const Source& source) {
  const std::vector<bool> decimal = find_decimal_commas(tokens, source);
  std::size_t kept = 0;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    if (decimal[i]) {
      tokens[kept - 1] = joined(tokens[kept - 1], tokens[i + 1], source);
      ++i;
    } else {
      tokens[kept++] = tokens[i];
    }
  }
  tokens.resize(kept);
}

}  // namespace cota
