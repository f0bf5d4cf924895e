#include "estimators/bound_factors.hpp"

#include <utility>

#include "numeric/interval.hpp"

namespace cota {

std::vector<Monomial> monomials_of_degree(std::span<const std::size_t> variables,
                                          std::size_t degree) {
  std::vector<Monomial> found = {{}};
  for (std::size_t d = 0; d < degree; ++d) {
    std::vector<Monomial> longer;
    for (const Monomial& monomial : found) {
      for (const std::size_t variable : variables) {
        if (!monomial.empty() && variable < monomial.back()) continue;
        longer.push_back(monomial);
        longer.back().push_back(variable);
      }
    }
    found = std::move(longer);
  }
  return found;
}

std::vector<BoundProduct> bound_products(const Monomial& monomial) {
  std::vector<BoundProduct> found = {{}};
  for (const std::size_t variable : monomial) {
    std::vector<BoundProduct> longer;
    for (const BoundProduct& product : found) {
      // A variable's lower factors come first, so that each product appears once.
      const bool past_lower =
          !product.empty() && product.back().variable == variable && product.back().upper;
      for (const bool upper : {false, true}) {
        if (past_lower && !upper) continue;
        longer.push_back(product);
        longer.back().push_back({variable, upper});
      }
    }
    found = std::move(longer);
  }
  return found;
}

double count_bound_products(std::size_t variables, std::size_t degree) {
  double count = 1;
  for (std::size_t d = 1; d <= degree; ++d) {
    count = count * static_cast<double>(2 * variables + d - 1) / static_cast<double>(d);
  }
  return count;
}

Polynomial expand(const BoundProduct& product, const Box& box) {
  Polynomial result(1);
  for (const auto& [variable, upper] : product) {
    const Interval range = box[variable];
    result =
        result * (upper ? Polynomial(range.hi, -1, variable) : Polynomial(-range.lo, 1, variable));
  }
  return result;
}

MonomialColumns::MonomialColumns(std::size_t variables) {
  for (std::size_t j = 0; j < variables; ++j) {
    monomials_.push_back({j});
    columns_[{j}] = j;
  }
}

LpRow MonomialColumns::linearize(const Polynomial& polynomial, Interval sides) {
  LpRow row{.sides = sides};
  for (const auto& [monomial, coefficient] : polynomial.terms()) {
    if (monomial.empty()) {
      row.sides -= coefficient;
      continue;
    }
    const auto [place, is_new] = columns_.try_emplace(monomial, monomials_.size());
    if (is_new) monomials_.push_back(monomial);
    row.terms.push_back({place->second, coefficient});
  }
  return row;
}

Box MonomialColumns::ranges(const Box& box) const {
  Box found;
  found.reserve(monomials_.size());
  for (const Monomial& monomial : monomials_) found.push_back(range_of(monomial, box));
  return found;
}

}  // namespace cota
