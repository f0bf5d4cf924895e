#include "model/squares.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "numeric/interval.hpp"

namespace cota {
namespace {

constexpr std::size_t most_variables = 100;

/// Quadratic terms that are linked by sharing variables.
struct Block {
  std::vector<std::size_t> variables;
  LinearForm terms;
};

std::vector<Block> blocks_of(const LinearForm& sum, const StandardForm& form) {
  std::map<std::size_t, std::size_t> leader;
  const auto leader_of = [&leader](std::size_t c) {
    leader.try_emplace(c, c);
    while (leader[c] != c) c = leader[c] = leader[leader[c]];
    return c;
  };
  for (const LinearTerm& term : sum.terms) {
    if (const auto p = factors_of(form, term.column)) {
      const std::size_t other = leader_of(p->y);
      leader[leader_of(p->x)] = other;
    }
  }
  std::map<std::size_t, Block> blocks;
  for (const auto& entry : leader) blocks[leader_of(entry.first)].variables.push_back(entry.first);
  for (const LinearTerm& term : sum.terms) {
    if (const auto p = factors_of(form, term.column))
      blocks[leader_of(p->x)].terms.terms.push_back(term);
  }
  std::vector<Block> linked;
  for (auto& entry : blocks) {
    const std::size_t size = entry.second.variables.size();
    if (size > 1 && size <= most_variables) linked.push_back(std::move(entry.second));
  }
  return linked;
}

using IntervalMatrix = std::vector<std::vector<Interval>>;

IntervalMatrix matrix_of(const Block& block, const StandardForm& form) {
  const std::vector<std::size_t>& variables = block.variables;
  const auto place = [&](std::size_t c) {
    return std::lower_bound(variables.begin(), variables.end(), c) - variables.begin();
  };
  IntervalMatrix q(variables.size(), std::vector<Interval>(variables.size()));
  for (const LinearTerm& term : block.terms.terms) {
    const Product p = *factors_of(form, term.column);
    q[place(p.x)][place(p.y)] += term.coefficient / 2;
    q[place(p.y)][place(p.x)] += term.coefficient / 2;
  }
  return q;
}

struct Square {
  Interval weight;
  LinearForm base;
};

/// Completes squares, the largest first, while their weights keep one sign. This is the LDL'
/// factorisation in interval arithmetic. What it could not use stays in `q`.
std::vector<Square> complete_squares(IntervalMatrix& q, const std::vector<std::size_t>& variables,
                                     double negligible) {
  const std::size_t n = q.size();
  std::vector<Square> squares;
  while (true) {
    std::size_t p = 0;
    for (std::size_t i = 1; i < n; ++i) p = abs(q[i][i]).lo > abs(q[p][p]).lo ? i : p;
    const Interval weight = q[p][p];
    if (!(abs(weight).lo > negligible)) return squares;
    if (!squares.empty() && (weight.lo > 0) != (squares[0].weight.lo > 0)) return squares;
    const std::vector<Interval> row = q[p];
    Square square{weight};
    for (std::size_t i = 0; i < n; ++i) {
      if (row[i] == 0) continue;
      const Interval share = i == p ? Interval(1) : row[i] / weight;
      square.base.terms.push_back({variables[i], share});
      for (std::size_t j = 0; j < n; ++j) q[i][j] = i == p || j == p ? 0 : q[i][j] - share * row[j];
    }
    squares.push_back(std::move(square));
  }
}

double largest_entry(const IntervalMatrix& q) {
  double size = 0;
  for (const std::vector<Interval>& row : q) {
    for (const Interval& entry : row) size = std::max(size, magnitude(entry));
  }
  return size;
}

/// The block as a sum of squares, unless it is indefinite.
std::optional<LinearForm> as_squares(const Block& block, ColumnTable& table) {
  const std::vector<std::size_t>& x = block.variables;
  IntervalMatrix q = matrix_of(block, table.form());
  const double negligible = 1e-9 * largest_entry(q);
  const std::vector<Square> squares = complete_squares(q, x, negligible);
  if (!(largest_entry(q) <= negligible)) return std::nullopt;

  LinearForm sum;
  for (const Square& square : squares) {
    const std::size_t base = table.column(square.base);
    sum.terms.push_back({table.product(base, base), square.weight});
  }
  // What rounding left over is tiny, but only on a finite box.
  for (std::size_t i = 0; i < x.size(); ++i) {
    for (std::size_t j = 0; j < x.size(); ++j) {
      const Interval rest = q[i][j] * table.form().ranges[x[i]] * table.form().ranges[x[j]];
      if (magnitude(rest) < 1e-10) {
        sum.constant += rest;
      } else {
        sum.terms.push_back({table.product(x[i], x[j]), q[i][j]});
      }
    }
  }
  sum.normalize();
  return sum;
}

}  // namespace

void gather_squares(LinearForm& sum, ColumnTable& table) {
  std::vector<std::size_t> gathered;
  std::vector<LinearTerm> replacements;
  for (const Block& block : blocks_of(sum, table.form())) {
    std::optional<std::size_t> column = table.find(block.terms);
    if (!column) {
      std::optional<LinearForm> squares = as_squares(block, table);
      if (!squares) continue;
      column = table.column(block.terms);
      table.restate(*column, std::move(*squares));
    }
    for (const LinearTerm& term : block.terms.terms) gathered.push_back(term.column);
    replacements.push_back({*column, 1});
  }
  replace_terms(sum, std::move(gathered), replacements);
}

}  // namespace cota
