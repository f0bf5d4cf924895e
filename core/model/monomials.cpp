#include "model/monomials.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "numeric/interval.hpp"

namespace cota {
namespace {

constexpr std::size_t most_monomials = 400;
constexpr int most_restatements = 2;

/// The exponent of each column. All are multiples of a half, so that their sums are exact.
using Exponents = std::map<std::size_t, double>;

Exponents times(Exponents a, const Exponents& b, double power) {
  for (const auto& [column, exponent] : b) {
    if ((a[column] += power * exponent) == 0) a.erase(column);
  }
  return a;
}

/// Each column as a monomial in the columns that are none themselves.
std::vector<Exponents> exponents_of_columns(const StandardForm& form) {
  std::vector<Exponents> of(form.columns());
  for (std::size_t c = 0; c < of.size(); ++c) {
    const auto* applied = form.formula_of<Applied>(c);
    const double power =
        applied != nullptr && applied->f.op() == Op::Power ? applied->f.exponent() : 0;
    if (const auto* product = form.formula_of<Product>(c)) {
      of[c] = times(of[product->x], of[product->y], 1);
    } else if (const auto* ratio = form.formula_of<Ratio>(c)) {
      of[c] = times(of[ratio->x], of[ratio->y], -1);
    } else if (power != 0 && power == std::floor(power)) {
      of[c] = times({}, of[applied->x], power);
    } else if (power != 0 && 2 * power == std::floor(2 * power)) {
      of[c] = {{applied->x, power}};  // The root of x^2 is not x, so its base stays whole.
    }
    const auto is_huge = [](const auto& factor) { return std::abs(factor.second) > 1e3; };
    if (of[c].empty() || of[c].size() > 16 || std::any_of(of[c].begin(), of[c].end(), is_huge))
      of[c] = {{c, 1}};
  }
  return of;
}

/// The sum with every column that is itself a sum written out.
LinearForm flattened(LinearForm sum, const StandardForm& form) {
  for (int depth = 0; depth < 3; ++depth) {
    LinearForm flat{.constant = sum.constant};
    for (const LinearTerm& term : sum.terms) {
      const auto* inner = form.formula_of<LinearForm>(term.column);
      flat.add(inner != nullptr ? *inner : LinearForm{{{term.column, 1}}}, term.coefficient);
    }
    flat.normalize();
    sum = std::move(flat);
  }
  return sum;
}

/// |x|^power, without a kink where the sign of x or the power allows.
LinearTerm absolute_power(std::size_t x, double power, ColumnTable& table) {
  const Interval range = table.form().ranges[x];
  const bool even = std::fmod(power, 2) == 0;
  const bool keeps_sign = range.lo >= 0 || (range.hi <= 0 && power == std::floor(power));
  if (!even && !keeps_sign) x = table.column(Applied{Elementary(Op::Abs), x});
  const double sign = !even && keeps_sign && range.lo < 0 ? -1 : 1;
  return {power == 1 ? x : table.column(Applied{Elementary::power(power), x}), sign};
}

/// At least the size of a monomial: a product of powers with total degree d is at most the mean of
/// the d-th powers, weighted by the exponents. None for a negative power of an endless range.
std::optional<LinearForm> young_bound(const Exponents& monomial, ColumnTable& table) {
  Interval bounded = 1;
  Exponents endless;
  double degree = 0;
  for (const auto& [x, exponent] : monomial) {
    if (const Interval factor = pow(table.form().ranges[x], exponent); factor.finite()) {
      bounded *= magnitude(factor);
      continue;
    }
    if (exponent < 0) return std::nullopt;
    endless[x] = exponent;
    degree += exponent;
  }
  LinearForm bound{.constant = endless.empty() ? bounded : 0};
  for (const auto& [x, exponent] : endless) {
    bound.add({{absolute_power(x, degree, table)}}, bounded * exponent / degree);
  }
  return bound;
}

}  // namespace

void restate_monomials(ColumnTable& table) {
  const StandardForm& form = table.form();
  const std::vector<Exponents> of = exponents_of_columns(form);
  std::map<Exponents, std::size_t> column_of;
  std::vector<std::size_t> mixed;
  for (std::size_t c = 0; c < of.size(); ++c) {
    column_of.try_emplace(of[c], c);
    if (of[c].size() > 1) mixed.push_back(c);
  }
  if (mixed.size() > most_monomials) return;
  for (const std::size_t w : mixed) {
    const std::vector<std::size_t> operands = form.definition_of(w).operands();
    const auto is_known = [&](std::size_t c) {
      return c == w || std::count(operands.begin(), operands.end(), c) > 0;
    };
    int restated = 0;
    for (const std::size_t a : mixed) {
      if (is_known(a) || restated == most_restatements) continue;
      const auto b = column_of.find(times(of[w], of[a], -1));
      // Each pair once, and none that only turns a ratio's definition round.
      if (b == column_of.end() || (of[b->second].size() > 1 && b->second < a) || b->second == w)
        continue;
      const auto* ratio = form.formula_of<Ratio>(a);
      if (ratio != nullptr && ratio->x == w) continue;
      table.restate(
          w, a == b->second ? Formula(Applied{Elementary::power(2), a}) : Product{a, b->second});
      ++restated;
    }
  }
}

std::optional<LinearForm> separable_minorant(const LinearForm& sum, ColumnTable& table,
                                             CurveFinder& curves) {
  const StandardForm& form = table.form();
  if (sum.value(form.ranges).lo > -infinity || form.columns() - form.variables > most_monomials)
    return std::nullopt;
  if (sum.terms.empty() || sum.terms.back().column < form.variables) return std::nullopt;
  const std::vector<Exponents> of = exponents_of_columns(form);
  const LinearForm flat = flattened(sum, form);
  const auto is_mixed = [&](const LinearTerm& term) { return of[term.column].size() > 1; };
  const auto is_bottomless = [&](const LinearTerm& term) {
    return is_mixed(term) && (term.coefficient * form.ranges[term.column]).lo == -infinity;
  };
  const auto is_power = [&](const LinearTerm& term) {
    return term.column >= form.variables && !is_mixed(term);
  };
  if (std::none_of(flat.terms.begin(), flat.terms.end(), is_bottomless) ||
      std::none_of(flat.terms.begin(), flat.terms.end(), is_power)) {
    return std::nullopt;
  }
  LinearForm lower{.constant = flat.constant};
  for (const LinearTerm& term : flat.terms) {
    if (!is_mixed(term)) {
      lower.terms.push_back(term);
    } else if (!is_bottomless(term)) {
      lower.constant += (term.coefficient * form.ranges[term.column]).lo;
    } else if (const std::optional<LinearForm> size = young_bound(of[term.column], table)) {
      lower.add(*size, -magnitude(term.coefficient));
    } else {
      return std::nullopt;
    }
  }
  lower.normalize();
  curves.gather_curves(lower);
  for (const LinearTerm& term : lower.terms) curves.restate_as_curve(term.column);
  return lower;
}

}  // namespace cota
