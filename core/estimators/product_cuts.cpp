#include "estimators/product_cuts.hpp"

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

#include "numeric/dense.hpp"
#include "numeric/interval.hpp"

namespace cota {
namespace {

constexpr std::size_t largest_clique = 12;
constexpr std::size_t most_cliques = 100;
constexpr std::size_t most_cuts_in_a_round = 20;

/// (a side's slack) * (a bound's slack) >= 0, as  sign * (a'x - side) * (z - end) >= 0.
struct FactorPair {
  const RowProduct* product;
  double side;
  double end;
  double sign;
  double depth = 0;
};

/// The corner whose McCormick plane is the lowest over `weight` * x * z at the point.
std::pair<double, double> best_corner(double weight, Interval x, Interval z, double at_x,
                                      double at_z) {
  const auto plane = [&](double a, double b) { return weight * (b * at_x + a * at_z - a * b); };
  const double with_lo = weight > 0 ? z.hi : z.lo;
  const double with_hi = weight > 0 ? z.lo : z.hi;
  const bool first = plane(x.lo, with_lo) <= plane(x.hi, with_hi) || !std::isfinite(x.hi + with_hi);
  return first ? std::pair(x.lo, with_lo) : std::pair(x.hi, with_hi);
}

/// Calls `add(column, coefficient)` for each term of the linearised product, and returns the
/// constant. A product with no column is replaced by a plane over it. T is double or Interval.
template <class T, class Add>
T linearize(const FactorPair& pair, const LinearProgram& lp, Add add) {
  const RowProduct& p = *pair.product;
  const std::size_t z = p.factor;
  T constant = T(pair.sign * pair.side) * pair.end;
  add(z, T(-pair.sign * pair.side));
  for (std::size_t k = 0; k < p.products.size(); ++k) {
    const auto& [x, coefficient] = p.row.terms[k];
    T weight = coefficient.lo;
    if constexpr (std::is_same_v<T, Interval>) weight = coefficient;
    weight = pair.sign * weight;
    add(x, -weight * pair.end);
    if (p.products[k]) {
      add(*p.products[k], weight);
      continue;
    }
    const auto [a, b] = best_corner(pair.sign * coefficient.lo, lp.columns()[x], lp.columns()[z],
                                    lp.point()[x], lp.point()[z]);
    if (!std::isfinite(a + b) || coefficient.contains(0)) return infinity;
    add(x, weight * b);
    add(z, weight * a);
    constant -= weight * a * b;
  }
  return constant;
}

/// How far the point breaks the cut, relative to what the cut can span on the box.
double depth_of(const FactorPair& pair, const LinearProgram& lp) {
  double value = 0;
  const auto constant =
      linearize<double>(pair, lp, [&](std::size_t c, double a) { value += a * lp.point()[c]; });
  value += constant;
  if (!(value < -1e-9)) return 0;
  double span = 0;
  for (const auto& [c, coefficient] : pair.product->row.terms) {
    span += magnitude(coefficient) * std::min(lp.columns()[c].width(), 1 + std::abs(lp.point()[c]));
  }
  const std::size_t z = pair.product->factor;
  return -value / (span * std::min(lp.columns()[z].width(), 1 + std::abs(lp.point()[z])) + 1e-7);
}

Cut at_least_zero(LinearForm sum) {
  sum.normalize();
  return {{std::move(sum.terms), {-sum.constant.hi, infinity}}};
}

}  // namespace

ProductCuts::ProductCuts(const StandardForm& form) : row_products_(row_products(form)) {
  find_cliques(form);
}

/// Grows each product that no clique holds yet, greedily.
void ProductCuts::find_cliques(const StandardForm& form) {
  const ProductIndex index(form);
  std::set<std::pair<std::size_t, std::size_t>> covered;
  for (std::size_t x = 0; x < form.columns(); ++x) {
    for (const std::size_t y : index.partners(x)) {
      if (y <= x || !index.find(x, x) || !index.find(y, y) || covered.contains({x, y})) continue;
      if (cliques_.size() == most_cliques) return;
      Clique clique{{x, y}};
      for (const std::size_t z : index.partners(x)) {
        const bool joins = index.find(z, z) && clique.members.size() < largest_clique &&
                           std::all_of(clique.members.begin(), clique.members.end(),
                                       [&](std::size_t m) { return m != z && index.find(m, z); });
        if (joins) clique.members.push_back(z);
      }
      for (const std::size_t a : clique.members) {
        for (const std::size_t b : clique.members) {
          covered.insert({a, b});
          clique.products.push_back(*index.find(a, b));
        }
      }
      cliques_.push_back(std::move(clique));
    }
  }
}

/// Every square (v'x - t)^2 is at least zero. The most broken one, at X for the products, has for
/// v the lowest eigenvector of X - xx'.
bool ProductCuts::separate(const Clique& clique, Linearization& relaxation) {
  const Point& point = relaxation.lp().point();
  const std::size_t n = clique.members.size();
  Vector scale;
  for (const std::size_t c : clique.members) {
    scale.push_back(
        1 / (std::min(relaxation.lp().columns()[c].width(), 1 + std::abs(point[c])) + 1e-6));
  }
  Matrix excess(n, n);
  for (std::size_t i = 0; i < n; ++i) {
    for (std::size_t j = 0; j < n; ++j) {
      const double product = point[clique.members[i]] * point[clique.members[j]];
      excess(i, j) = (point[clique.products[i * n + j]] - product) * scale[i] * scale[j];
    }
  }
  Matrix shifted = excess;
  for (std::size_t i = 0; i < n; ++i) shifted(i, i) += 1e-3;
  if (!all_finite(excess.entries()) || cholesky(shifted)) return false;
  const Spectrum eigen = spectrum(excess);
  Vector v(n);
  double t = 0;
  for (std::size_t i = 0; i < n; ++i) {
    v[i] = std::abs(eigen.vectors(0, i)) < 1e-4 ? 0 : eigen.vectors(0, i) * scale[i];
    t += v[i] * point[clique.members[i]];
  }
  LinearForm sum{.constant = square(t)};
  for (std::size_t i = 0; i < n; ++i) {
    sum.terms.push_back({clique.members[i], Interval(-2 * t) * v[i]});
    for (std::size_t j = 0; j < n; ++j)
      sum.terms.push_back({clique.products[i * n + j], Interval(v[i]) * v[j]});
  }
  return relaxation.add_if_violated(at_least_zero(std::move(sum)));
}

int ProductCuts::add_row_products(Linearization& relaxation) const {
  const LinearProgram& lp = relaxation.lp();
  std::vector<FactorPair> broken;
  for (const RowProduct& product : row_products_) {
    const Interval sides = product.row.sides;
    const Interval ends = lp.columns()[product.factor];
    for (FactorPair pair :
         {FactorPair{&product, sides.lo, ends.lo, 1}, FactorPair{&product, sides.lo, ends.hi, -1},
          FactorPair{&product, sides.hi, ends.lo, -1},
          FactorPair{&product, sides.hi, ends.hi, 1}}) {
      if (!std::isfinite(pair.side) || !std::isfinite(pair.end)) continue;
      pair.depth = depth_of(pair, lp);
      if (pair.depth > 1e-3) broken.push_back(pair);
    }
  }
  std::stable_sort(broken.begin(), broken.end(),
                   [](const FactorPair& a, const FactorPair& b) { return a.depth > b.depth; });
  broken.resize(std::min(broken.size(), most_cuts_in_a_round));
  int added = 0;
  for (const FactorPair& pair : broken) {
    LinearForm sum;
    sum.constant = linearize<Interval>(pair, lp, [&](std::size_t c, Interval a) {
      sum.terms.push_back({c, a});
    });
    added += relaxation.add_if_violated(at_least_zero(std::move(sum))) ? 1 : 0;
  }
  return added;
}

int ProductCuts::add_square_cuts(Linearization& relaxation) const {
  int added = 0;
  for (const Clique& clique : cliques_) added += separate(clique, relaxation) ? 1 : 0;
  return added;
}

}  // namespace cota
