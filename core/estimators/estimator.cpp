#include "estimators/estimator.hpp"

#include <cmath>

#include "numeric/interval.hpp"

namespace cota {

double Support::value(std::span<const double> x) const {
  double sum = constant;
  for (const LpTerm& term : terms) sum += term.coefficient.lo * x[term.column];
  return sum;
}

LpRow Support::row(Side side, std::size_t w) const {
  LpRow result{{{w, 1}},
               side == Side::Under ? Interval(constant, infinity) : Interval(-infinity, constant)};
  for (const LpTerm& term : terms) result.terms.push_back({term.column, -term.coefficient});
  return result;
}

std::optional<Support> support_from(LinearForm form, Side side, const Box& box) {
  form.normalize();
  Support support;
  for (const auto& [column, coefficient] : form.terms) {
    if (coefficient.empty() || !coefficient.finite()) return std::nullopt;
    const double slope = midpoint(coefficient);
    form.constant += (coefficient - slope) * box[column];
    support.terms.push_back({column, slope});
  }
  support.constant = end_of(form.constant, side);
  if (!std::isfinite(support.constant)) return std::nullopt;
  return support;
}

}  // namespace cota
