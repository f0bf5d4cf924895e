#include "io/language/slips.hpp"

#include <algorithm>
#include <string>
#include <unordered_map>

#include "io/language/spelling.hpp"
#include "io/unicode.hpp"
#include "support/phrase.hpp"

namespace cota {
namespace {

bool is_bounded(const Variable& variable) { return variable.bounds != Interval::whole(); }

std::string or_declare(const std::string& formula, const std::string& name) {
  return phrase("Write %1, or add the line 'variable %2'.", formula, name);
}

/// `x*y` for "xy", if it can be cut into names that the model knows. Else empty.
std::string as_product(std::string_view name, bool whole_allowed, const ModelBuilder& builder) {
  constexpr std::size_t longest = 16;
  if (name.size() > longest) return {};
  std::vector<std::string> up_to(name.size() + 1);
  for (std::size_t begin = 0; begin < name.size(); ++begin) {
    if (is_digit(name[begin]) || (begin > 0 && up_to[begin].empty())) continue;
    for (std::size_t end = begin + 1; end <= name.size(); ++end) {
      const std::string_view part = name.substr(begin, end - begin);
      const bool cuts_digits = end < name.size() && is_digit(name[end]);
      if (cuts_digits || (part == name && !whole_allowed) || !builder.find(part)) continue;
      up_to[end] = (begin > 0 ? up_to[begin] + "*" : "") + std::string(part);
    }
  }
  return up_to.back();
}

/// `sin(x)` for "sinx", and `pi*x` for "pix". Else empty.
std::string as_call(std::string_view name, const ModelBuilder& builder) {
  for (std::size_t length = 2; length <= 5 && length < name.size(); ++length) {
    const std::string head(name.substr(0, length));
    const std::optional<Op> function = function_spelt(head, false);
    if (head != "pi" && !(function && arity(*function) == 1)) continue;
    const std::string rest = as_product(name.substr(length), true, builder);
    if (!rest.empty()) return fill_pattern(function ? "%1(%2)" : "%1*%2", {head, rest});
  }
  return {};
}

void check_joined_names(ModelBuilder& builder) {
  for (std::size_t i = 0; i < builder.model().variables.size(); ++i) {
    const Variable& variable = builder.model().variables[i];
    const Usage& usage = builder.usage(i);
    if (usage.declared) continue;
    std::string other = as_product(variable.name, false, builder);
    if (other.empty() && !usage.stands_alone) other = as_call(variable.name, builder);
    if (!other.empty()) {
      builder.source().fail(
          variable.position,
          phrase("'%1' could mean %2 or a variable of its own", variable.name, other),
          or_declare(other, variable.name));
    }
    const bool is_word = count_characters(variable.name) > 1 &&
                         (!is_digit(variable.name.back()) || variable.name.starts_with("log"));
    if (is_word && usage.count == 1 && usage.beside_a_space) {
      builder.source().fail(
          variable.position,
          phrase("'%1' could be a variable that multiplies, or a remark, or an unknown function",
                 excerpt(variable.name)),
          phrase("Put * before a variable, and # before a remark."));
    }
  }
}

void check_cases(ModelBuilder& builder) {
  const std::vector<Variable>& variables = builder.model().variables;
  std::unordered_map<std::string, const Variable*> bounded;
  for (const Variable& variable : variables) {
    if (is_bounded(variable)) bounded.emplace(folded(variable.name), &variable);
  }
  for (std::size_t i = 0; i < variables.size(); ++i) {
    if (is_bounded(variables[i]) || builder.usage(i).declared) continue;
    const auto twin = bounded.find(folded(variables[i].name));
    if (twin == bounded.end()) continue;
    const std::string name = excerpt(variables[i].name);
    const std::string other = excerpt(twin->second->name);
    builder.source().fail(
        variables[i].position,
        phrase("'%1' could mean '%2' or a variable of its own, which has no bounds", name, other),
        or_declare(other, name));
  }
}

/// Textbooks bound x1, x2 and the rest with `x >= 0` or `xi >= 0`.
void check_families(ModelBuilder& builder) {
  for (std::size_t i = 0; i < builder.model().variables.size(); ++i) {
    const Variable& variable = builder.model().variables[i];
    const Usage& usage = builder.usage(i);
    if (usage.declared || usage.count > 1 || !is_bounded(variable)) continue;
    std::string stem = variable.name;
    if (stem.size() > 1 && (stem.back() == 'i' || stem.back() == 'j')) stem.pop_back();
    if (stem.ends_with('_') && !builder.find(stem + "1")) stem.pop_back();
    if (!builder.find(stem + "1") || !builder.find(stem + "2") || is_digit(stem.back())) continue;
    const std::string family = excerpt(fill_pattern("%11, %12, …", {stem}));
    builder.source().fail(
        variable.position,
        phrase("'%1' could mean %2 or a variable of its own", excerpt(variable.name), family),
        phrase("List the variables, with commas between them."));
  }
}

void check_strict_relations(Tokens statement, ModelBuilder& builder) {
  const auto strict = std::find_if(statement.begin(), statement.end(), [](const Token& token) {
    return token.is(Symbol::Less) || token.is(Symbol::Greater);
  });
  if (strict == statement.end()) return;
  const std::string weak = std::string(strict->typed) + "=";
  for (const Token& token : statement) {
    const std::optional<Expr> meaning = builder.find(token.name);
    const auto variable = meaning ? builder.variable_in(*meaning) : std::nullopt;
    if (!variable || !builder.model().variables[*variable].integer) continue;
    builder.source().fail(strict->position,
                          phrase("on the integer '%1', '%2' could mean '%3' or 'by at least 1'",
                                 excerpt(token.name), strict->typed, weak),
                          phrase("Write '%1', with the last value that is allowed.", weak));
  }
  builder.warn(strict->position, phrase("'%1' is read as '%2'", strict->typed, weak),
               phrase("With a strict inequality there may be no optimum. Write '%1'.", weak));
}

/// A PDF gives "x2" for x².
bool warn_of_lost_power(const Variable& variable, ModelBuilder& builder) {
  const char digit = variable.name.back();
  const std::string base = variable.name.substr(0, variable.name.size() - 1);
  if (digit < '2' || digit > '9' || is_bounded(variable) || !builder.find(base) ||
      is_digit(base.back()) || builder.find(base + "1")) {
    return false;
  }
  const std::string power = base + "^" + digit;
  builder.warn(variable.position, phrase("'%1' is read as a variable of its own", variable.name),
               phrase("Did you mean '%1'?", power));
  return true;
}

void warn_of_lone_variables(ModelBuilder& builder) {
  const std::vector<Variable>& variables = builder.model().variables;
  std::vector<std::string_view> established;
  std::vector<std::string_view> suggested;
  for (std::size_t i = 0; i < variables.size(); ++i) {
    if (builder.usage(i).count > 1 || is_bounded(variables[i])) {
      established.emplace_back(variables[i].name);
    }
  }
  for (std::size_t i = 0; i < variables.size() && builder.has_room_for_warnings(); ++i) {
    const Variable& variable = variables[i];
    if (builder.usage(i).declared || warn_of_lost_power(variable, builder)) continue;
    if (builder.usage(i).count > 1 || established.empty()) continue;
    if (std::count(suggested.begin(), suggested.end(), variable.name) > 0) continue;
    const auto meant = likely_meant(variable.name, established);
    if (meant) suggested.push_back(*meant);
    builder.warn(
        variable.position, phrase("'%1' appears only once", excerpt(variable.name)),
        meant ? phrase("Did you mean '%1'?", *meant)
              : phrase("If that is meant, add the line 'variable %1'.", excerpt(variable.name)));
  }
}

/// `2e1` is 20, unless the model has a variable e1.
void check_exponents(Tokens statement, ModelBuilder& builder) {
  for (const Token& token : statement) {
    const std::size_t letter =
        token.is(Symbol::Number) ? token.typed.find_first_of("eE") : SIZE_MAX;
    if (letter == SIZE_MAX) continue;
    const std::string_view tail = token.typed.substr(letter);
    const std::optional<Expr> name = builder.find(is_digit(tail[1]) ? tail : tail.substr(0, 1));
    if (!name) continue;
    builder.warn(token.position, phrase("'%1' is read as one number", excerpt(token.typed)),
                 phrase("For a product, write %1*%2.", excerpt(token.typed.substr(0, letter)),
                        excerpt(tail)));
  }
}

}  // namespace

void check_for_slips(const std::vector<Tokens>& statements, ModelBuilder& builder) {
  check_joined_names(builder);
  check_cases(builder);
  check_families(builder);
  for (const Tokens statement : statements) {
    check_strict_relations(statement, builder);
    check_exponents(statement, builder);
  }
  warn_of_lone_variables(builder);
}

}  // namespace cota
