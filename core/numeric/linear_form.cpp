#include "numeric/linear_form.hpp"

#include <algorithm>

#include "numeric/interval.hpp"

namespace cota {

void LinearForm::normalize() {
  std::stable_sort(terms.begin(), terms.end(),
                   [](const LinearTerm& a, const LinearTerm& b) { return a.column < b.column; });
  std::size_t kept = 0;
  for (const LinearTerm& term : terms) {
    if (kept > 0 && terms[kept - 1].column == term.column) {
      terms[kept - 1].coefficient += term.coefficient;
    } else {
      terms[kept++] = term;
    }
  }
  terms.resize(kept);
  std::erase_if(terms, [](const LinearTerm& term) { return term.coefficient == 0; });
}

void LinearForm::scale(Interval factor) {
  for (LinearTerm& term : terms) term.coefficient *= factor;
  constant *= factor;
}

void LinearForm::add(const LinearForm& other, Interval factor) {
  for (const LinearTerm& term : other.terms) {
    terms.push_back({term.column, term.coefficient * factor});
  }
  constant += other.constant * factor;
}

Interval LinearForm::value(std::span<const Interval> ranges) const {
  Interval sum = constant;
  for (const LinearTerm& term : terms) sum += term.coefficient * ranges[term.column];
  return sum;
}

double LinearForm::value(std::span<const double> point) const {
  double sum = midpoint(constant);
  for (const LinearTerm& term : terms) sum += midpoint(term.coefficient) * point[term.column];
  return sum;
}

}  // namespace cota
