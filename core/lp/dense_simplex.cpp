// A simplex method for small problems, where GLPK spends more time setting up than pivoting.
//
// Bounds and rows are all "constraints": number j < n bounds column j, and number n + i is row i.
// A vertex is n of them held at one of their sides. The inverse of their matrix is kept in full:
// its entry (j, k) is how far x[j] moves when the constraint held in slot k moves by one.
// Nothing is scaled in place. Each constraint has a unit, and comparisons are made in those units.

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "lp/simplex.hpp"
#include "numeric/interval.hpp"

namespace cota {
namespace {

constexpr double too_large = 1e100;
constexpr double primal_tolerance = 1e-9;
constexpr double dual_tolerance = 1e-10;
constexpr double least_pivot = 1e-9;
constexpr int pivots_between_inversions = 150;
constexpr std::size_t none = static_cast<std::size_t>(-1);

double unit_of(Interval range) {
  if (!(magnitude(range) < too_large)) return std::clamp(abs(range).lo, 1.0, too_large);
  const double width = std::max(range.width(), 1e-6 * magnitude(range) + 1e-9);
  return width <= 1 ? width : std::sqrt(width * std::clamp(abs(range).lo, 1.0, width));
}

/// Written four at a time, so that the compiler uses vector instructions.
void add_multiple(double* __restrict sum, const double* __restrict part, double factor,
                  std::size_t n) {
  std::size_t k = 0;
  for (; k + 4 <= n; k += 4) {
    sum[k] += factor * part[k];
    sum[k + 1] += factor * part[k + 1];
    sum[k + 2] += factor * part[k + 2];
    sum[k + 3] += factor * part[k + 3];
  }
  for (; k < n; ++k) sum[k] += factor * part[k];
}

double dot(const double* a, const double* b, std::size_t n) {
  return std::transform_reduce(a, a + n, b, 0.0);
}

class DenseSimplex final : public Simplex {
 public:
  void terms_changed(std::size_t row) override;
  void objective_changed() override {}
  void rows_removed(std::span<const std::size_t> doomed) override;
  LpStatus solve(const LinearProgram& lp, Point& point, std::vector<double>& multipliers) override;
  LpBasis basis() const override;
  void set_basis(const LpBasis& basis) override;
  std::int64_t iterations() const override { return iterations_; }

 private:
  struct Entry {
    std::size_t column;
    double value;
  };
  struct Limit {
    Interval sides;
    double unit = 1;
    double tolerance = 0;
    double activity = 0;
    std::uint8_t code = Basic;
    std::size_t slot = none;
  };

  void load(const LinearProgram& lp);
  void invert();
  void express(std::size_t constraint);
  void pivot(std::size_t entering, std::uint8_t code, std::size_t slot);
  double held_value(const Limit& limit) const;
  double activity_of(std::size_t constraint, const std::vector<double>& x) const;
  double direction_of(const Limit& limit, double wish) const;
  void find_point();
  void find_duals();
  void make_duals_feasible();
  std::size_t most_violated();
  std::size_t dual_ratio_test(double sign, double unit) const;
  LpStatus reach_feasibility();
  std::size_t most_improving() const;
  std::size_t primal_ratio_test(std::size_t slot, double sign);
  LpStatus reach_optimality();
  bool point_fits_basis() const;
  LpStatus optimize();
  LpStatus solve_with_glpk(const LinearProgram& lp, Point& point, std::vector<double>& multipliers);

  std::size_t n_ = 0;
  std::vector<std::vector<Entry>> rows_;
  std::vector<std::uint8_t> row_is_stale_;
  std::vector<Limit> limits_;
  std::vector<std::size_t> held_;  // The constraint in each slot.
  std::vector<double> inverse_;
  std::vector<double> cost_, x_, duals_, alpha_, edge_, rates_, ray_;
  double cost_unit_ = 1;
  bool inverse_is_valid_ = false;
  int pivots_since_inversion_ = 0;
  int pivots_left_ = 0;
  std::int64_t iterations_ = 0;
};

void DenseSimplex::terms_changed(std::size_t row) {
  if (row >= rows_.size()) return;
  row_is_stale_[row] = 1;
  if (limits_[n_ + row].code != Basic) inverse_is_valid_ = false;
}

void DenseSimplex::rows_removed(std::span<const std::size_t> doomed) {
  std::vector<std::size_t> constraints;
  for (const std::size_t row : doomed) {
    if (row >= rows_.size()) break;
    constraints.push_back(n_ + row);
    if (limits_[n_ + row].code != Basic) inverse_is_valid_ = false;
  }
  erase_at(rows_, doomed);
  erase_at(row_is_stale_, doomed);
  erase_at(limits_, constraints);
  for (std::size_t c = n_; c < limits_.size() && inverse_is_valid_; ++c) {
    if (limits_[c].slot != none) held_[limits_[c].slot] = c;
  }
}

LpBasis DenseSimplex::basis() const {
  LpBasis found{std::vector<std::uint8_t>(n_), std::vector<std::uint8_t>(rows_.size())};
  for (std::size_t j = 0; j < n_; ++j) found.columns[j] = limits_[j].code;
  for (std::size_t i = 0; i < rows_.size(); ++i) found.rows[i] = limits_[n_ + i].code;
  return found;
}

void DenseSimplex::set_basis(const LpBasis& basis) {
  if (limits_.empty()) n_ = basis.columns.size();
  if (basis.columns.size() != n_) return;
  rows_.resize(std::max(rows_.size(), basis.rows.size()));
  row_is_stale_.resize(rows_.size(), 1);
  limits_.resize(n_ + rows_.size());
  for (std::size_t c = 0; c < limits_.size(); ++c) {
    std::uint8_t code = c < n_ ? basis.columns[c] : std::uint8_t{Basic};
    if (c >= n_ && c - n_ < basis.rows.size()) code = basis.rows[c - n_];
    if ((code == Basic) != (limits_[c].code == Basic)) inverse_is_valid_ = false;
    limits_[c].code = code;
  }
}

void DenseSimplex::load(const LinearProgram& lp) {
  if (n_ != lp.columns().size() || rows_.size() > lp.rows().size()) inverse_is_valid_ = false;
  n_ = lp.columns().size();
  rows_.resize(lp.rows().size());
  row_is_stale_.resize(rows_.size(), 1);
  limits_.resize(n_ + rows_.size());
  const auto moderate = [](Interval range) {
    return Interval{std::abs(range.lo) < too_large ? range.lo : -infinity,
                    std::abs(range.hi) < too_large ? range.hi : infinity};
  };
  for (std::size_t j = 0; j < n_; ++j) {
    Limit& limit = limits_[j];
    limit.sides = moderate(lp.columns()[j]);
    limit.unit = unit_of(limit.sides);
    limit.tolerance = primal_tolerance * limit.unit + 1e-14 * abs(limit.sides).lo;
  }
  for (std::size_t i = 0; i < rows_.size(); ++i) {
    if (row_is_stale_[i] != 0) {
      rows_[i].clear();
      for (const LpTerm& term : lp.rows()[i].terms) {
        rows_[i].push_back({term.column, term.coefficient.lo / 2 + term.coefficient.hi / 2});
      }
      row_is_stale_[i] = 0;
    }
    Limit& limit = limits_[n_ + i];
    limit.sides = moderate(lp.rows()[i].sides);
    limit.unit = 1e-300;
    limit.tolerance = 0;
    for (const auto& [column, value] : rows_[i]) {
      limit.unit = std::max(limit.unit, std::abs(value) * limits_[column].unit);
      limit.tolerance += std::abs(value) * limits_[column].tolerance;
    }
    if (!(limit.tolerance < too_large)) limit.sides = Interval::whole();
  }
  cost_.assign(n_, 0);
  for (const LpTerm& term : lp.objective()) cost_[term.column] += midpoint(term.coefficient);
  cost_unit_ = 1e-300;
  for (std::size_t j = 0; j < n_; ++j) {
    cost_unit_ = std::max(cost_unit_, std::abs(cost_[j]) * limits_[j].unit);
  }
}

/// Sets `alpha_`: how far a constraint moves with the one in each slot.
void DenseSimplex::express(std::size_t constraint) {
  if (constraint < n_) {
    std::copy_n(&inverse_[constraint * n_], n_, alpha_.begin());
    return;
  }
  std::fill(alpha_.begin(), alpha_.end(), 0);
  for (const auto& [column, value] : rows_[constraint - n_]) {
    add_multiple(alpha_.data(), &inverse_[column * n_], value, n_);
  }
}

/// Holds the constraint that `alpha_` expresses, in place of the one in `slot`.
void DenseSimplex::pivot(std::size_t entering, std::uint8_t code, std::size_t slot) {
  for (std::size_t j = 0; j < n_; ++j) {
    double* row = &inverse_[j * n_];
    if (row[slot] == 0) continue;
    // What is left of a cancellation would only fill the inverse in.
    if (std::abs(row[slot]) * limits_[held_[slot]].unit < 1e-15 * limits_[j].unit) {
      row[slot] = 0;
      continue;
    }
    const double factor = row[slot] / alpha_[slot];
    add_multiple(row, alpha_.data(), -factor, n_);
    row[slot] = factor;
  }
  if (entering < n_) {
    std::fill_n(&inverse_[entering * n_], n_, 0);
    inverse_[entering * n_ + slot] = 1;
  }
  Limit& leaving = limits_[held_[slot]];
  leaving.code = Basic;
  leaving.slot = none;
  limits_[entering].code = code;
  limits_[entering].slot = slot;
  held_[slot] = entering;
  ++pivots_since_inversion_;
}

/// Starts from the bounds, and brings in the rows that the codes ask for, where they fit.
void DenseSimplex::invert() {
  inverse_.assign(n_ * n_, 0);
  alpha_.resize(n_);
  held_.resize(n_);
  std::vector<std::size_t> spare;
  for (std::size_t j = 0; j < n_; ++j) {
    inverse_[j * n_ + j] = 1;
    held_[j] = limits_[j].slot = j;
    if (limits_[j].code != Basic) continue;
    spare.push_back(j);
    limits_[j].code = AtLower;
  }
  for (std::size_t c = n_; c < limits_.size(); ++c) {
    const std::uint8_t code = std::exchange(limits_[c].code, Basic);
    limits_[c].slot = none;
    if (code == Basic || limits_[c].sides == Interval::whole()) continue;
    express(c);
    auto best = spare.end();
    double largest_size = 1e-7 * limits_[c].unit;
    for (auto slot = spare.begin(); slot != spare.end(); ++slot) {
      const double size = std::abs(alpha_[*slot]) * limits_[*slot].unit;
      if (size > largest_size) {
        largest_size = size;
        best = slot;
      }
    }
    if (best == spare.end()) continue;
    pivot(c, code, *best);
    *best = spare.back();
    spare.pop_back();
  }
  inverse_is_valid_ = true;
  pivots_since_inversion_ = 0;
}

/// A constraint with no side at all is held at zero.
double DenseSimplex::held_value(const Limit& limit) const {
  const double side = limit.code == AtLower ? limit.sides.lo : limit.sides.hi;
  return std::isfinite(side) ? side : 0;
}

double DenseSimplex::activity_of(std::size_t constraint, const std::vector<double>& x) const {
  if (constraint < n_) return x[constraint];
  double sum = 0;
  for (const auto& [column, value] : rows_[constraint - n_]) sum += value * x[column];
  return sum;
}

/// The way, +1 or -1, in which a held constraint can be let go; 0 if it is an equation.
double DenseSimplex::direction_of(const Limit& limit, double wish) const {
  if (limit.sides.width() <= limit.tolerance * 1e-3) return 0;
  if (limit.sides == Interval::whole()) return wish > 0 ? 1 : -1;
  return limit.code == AtLower ? 1 : -1;
}

/// Corrects the current point, so that the errors of the inverse are refined away.
void DenseSimplex::find_point() {
  bool moved = false;
  for (std::size_t k = 0; k < n_; ++k) {
    Limit& limit = limits_[held_[k]];
    if (limit.sides.lo == -infinity) limit.code = AtUpper;
    if (limit.sides.hi == infinity) limit.code = AtLower;
    alpha_[k] = held_value(limit) - activity_of(held_[k], x_);
    moved = moved || std::abs(alpha_[k]) > 1e-3 * limit.tolerance;
  }
  for (std::size_t j = 0; j < n_ && moved; ++j) {
    const Limit& limit = limits_[j];
    x_[j] =
        limit.code != Basic ? held_value(limit) : x_[j] + dot(&inverse_[j * n_], alpha_.data(), n_);
  }
}

void DenseSimplex::find_duals() {
  duals_.assign(n_, 0);
  for (std::size_t j = 0; j < n_; ++j) {
    if (cost_[j] != 0) add_multiple(duals_.data(), &inverse_[j * n_], cost_[j], n_);
  }
}

/// A dual of the wrong sign is mended by moving a column to its other bound, or else by pretending
/// that the costs are different. Each is also moved a little off zero, against cycling.
void DenseSimplex::make_duals_feasible() {
  for (std::size_t k = 0; k < n_; ++k) {
    Limit& limit = limits_[held_[k]];
    double direction = direction_of(limit, 0);
    if (direction == 0) continue;
    const double small = dual_tolerance * cost_unit_ / limit.unit;
    if (direction * duals_[k] < -small && held_[k] < n_ && limit.sides.finite()) {
      limit.code = limit.code == AtLower ? AtUpper : AtLower;
      direction = -direction;
    }
    const double least = small * (100 + static_cast<double>(held_[k] * 37 % 101));
    if (direction * duals_[k] < least) duals_[k] = direction * least;
    if (limit.sides == Interval::whole()) duals_[k] = 0;
  }
}

std::size_t DenseSimplex::most_violated() {
  std::size_t worst = none;
  double worst_score = 0;
  for (std::size_t c = 0; c < limits_.size(); ++c) {
    Limit& limit = limits_[c];
    if (limit.code != Basic || limit.sides == Interval::whole()) continue;
    limit.activity = activity_of(c, x_);
    const double excess =
        std::max(limit.sides.lo - limit.activity, limit.activity - limit.sides.hi);
    if (excess <= limit.tolerance) continue;
    const double score = excess / limit.unit;
    if (!(score <= worst_score)) {
      worst_score = score;
      worst = c;
    }
  }
  return worst;
}

/// Harris's two passes: among the duals that reach zero first, or nearly, take the largest pivot.
std::size_t DenseSimplex::dual_ratio_test(double sign, double unit) const {
  double reach = infinity;
  std::size_t best = none;
  double largest_size = 0;
  for (const bool choosing : {false, true}) {
    for (std::size_t k = 0; k < n_; ++k) {
      if (alpha_[k] == 0) continue;
      const Limit& limit = limits_[held_[k]];
      const double direction = direction_of(limit, sign * alpha_[k]);
      const double size = direction * sign * alpha_[k] * limit.unit;
      if (size <= least_pivot * unit) continue;
      const double room = std::max(0.0, direction * duals_[k] * limit.unit);
      if (!choosing) {
        reach = std::min(reach, (room + dual_tolerance * cost_unit_) / size);
      } else if (room <= reach * size && size > largest_size) {
        largest_size = size;
        best = k;
      }
    }
  }
  return best;
}

/// The dual simplex method. Optimal means only that the point is feasible.
LpStatus DenseSimplex::reach_feasibility() {
  for (; pivots_left_ > 0; --pivots_left_, ++iterations_) {
    const std::size_t entering = most_violated();
    if (entering == none) return LpStatus::Optimal;
    const Limit& limit = limits_[entering];
    const bool too_low = limit.activity < limit.sides.lo;
    const double sign = too_low ? 1 : -1;
    express(entering);
    const std::size_t slot = dual_ratio_test(sign, limit.unit);
    if (slot == none) {
      ray_.assign(limits_.size(), 0);
      for (std::size_t k = 0; k < n_; ++k) ray_[held_[k]] = -sign * alpha_[k];
      ray_[entering] = sign;
      return std::isfinite(limit.activity) ? LpStatus::Infeasible : LpStatus::Failed;
    }
    const double move =
        ((too_low ? limit.sides.lo : limit.sides.hi) - limit.activity) / alpha_[slot];
    for (std::size_t j = 0; j < n_; ++j) x_[j] += move * inverse_[j * n_ + slot];
    const double dual = sign * std::max(0.0, sign * duals_[slot] / alpha_[slot]);
    add_multiple(duals_.data(), alpha_.data(), -dual, n_);
    duals_[slot] = dual;
    pivot(entering, too_low ? AtLower : AtUpper, slot);
  }
  return LpStatus::Failed;
}

std::size_t DenseSimplex::most_improving() const {
  std::size_t best = none;
  double steepest = 0;
  for (std::size_t k = 0; k < n_; ++k) {
    if (duals_[k] == 0) continue;
    const Limit& limit = limits_[held_[k]];
    const double gain = -direction_of(limit, -duals_[k]) * duals_[k] * limit.unit;
    if (gain > dual_tolerance * cost_unit_ && gain > steepest) {
      steepest = gain;
      best = k;
    }
  }
  return best;
}

/// The constraint that ends the edge on which `slot` is let go. Leaves the speeds in `rates_`.
std::size_t DenseSimplex::primal_ratio_test(std::size_t slot, double sign) {
  edge_.resize(n_);
  for (std::size_t j = 0; j < n_; ++j) edge_[j] = sign * inverse_[j * n_ + slot];
  const auto room_of = [](const Limit& limit, double rate) {
    return std::max(0.0,
                    rate > 0 ? limit.sides.hi - limit.activity : limit.activity - limit.sides.lo);
  };
  Limit& leaving = limits_[held_[slot]];
  leaving.activity = held_value(leaving);
  rates_.assign(limits_.size(), 0);
  double reach = infinity;
  for (std::size_t c = 0; c < limits_.size(); ++c) {
    const Limit& limit = limits_[c];
    if ((limit.code != Basic && c != held_[slot]) || limit.sides == Interval::whole()) continue;
    const double rate = rates_[c] = c == held_[slot] ? sign : activity_of(c, edge_);
    if (std::abs(rate) * leaving.unit <= least_pivot * limit.unit) continue;
    reach = std::min(reach, (room_of(limit, rate) + limit.tolerance / 2) / std::abs(rate));
  }
  std::size_t best = none;
  double largest_size = least_pivot / leaving.unit;
  for (std::size_t c = 0; c < limits_.size() && reach < infinity; ++c) {
    const double speed = std::abs(rates_[c]);
    if (speed > largest_size * limits_[c].unit && room_of(limits_[c], rates_[c]) <= reach * speed) {
      largest_size = speed / limits_[c].unit;
      best = c;
    }
  }
  return best;
}

/// The primal simplex method, from a feasible point whose activities are known.
LpStatus DenseSimplex::reach_optimality() {
  for (; pivots_left_ > 0; --pivots_left_, ++iterations_) {
    const std::size_t slot = most_improving();
    if (slot == none) return LpStatus::Optimal;
    const std::size_t entering = primal_ratio_test(slot, duals_[slot] < 0 ? 1 : -1);
    if (entering == none) return LpStatus::Unbounded;
    Limit& limit = limits_[entering];
    const bool rising = rates_[entering] > 0;
    const double length = std::max(
        0.0, ((rising ? limit.sides.hi : limit.sides.lo) - limit.activity) / rates_[entering]);
    add_multiple(x_.data(), edge_.data(), length, n_);
    for (std::size_t c = 0; c < limits_.size(); ++c) limits_[c].activity += length * rates_[c];
    if (entering == held_[slot]) {
      limit.code = rising ? AtUpper : AtLower;
      continue;
    }
    express(entering);
    if (alpha_[slot] == 0) return LpStatus::Failed;
    const double dual = duals_[slot] / alpha_[slot];
    add_multiple(duals_.data(), alpha_.data(), -dual, n_);
    duals_[slot] = dual;
    pivot(entering, rising ? AtUpper : AtLower, slot);
  }
  return LpStatus::Failed;
}

bool DenseSimplex::point_fits_basis() const {
  return std::all_of(held_.begin(), held_.end(), [this](std::size_t c) {
    const double value = held_value(limits_[c]);
    return std::abs(activity_of(c, x_) - value) <=
           10 * limits_[c].tolerance + 1e-13 * std::abs(value);
  });
}

LpStatus DenseSimplex::optimize() {
  pivots_left_ = 100 + 3 * static_cast<int>(limits_.size());
  for (int round = 0; round < 4; ++round) {
    if (!inverse_is_valid_ || pivots_since_inversion_ > pivots_between_inversions) invert();
    find_point();
    find_duals();
    if (most_violated() != none) {
      make_duals_feasible();
      find_point();
      const LpStatus status = reach_feasibility();
      if (status != LpStatus::Optimal) return status;
      find_duals();
    }
    const LpStatus status = reach_optimality();
    if (status != LpStatus::Optimal) return status;
    if (point_fits_basis()) return status;
    inverse_is_valid_ = inverse_is_valid_ && round == 0;
  }
  return LpStatus::Failed;
}

LpStatus DenseSimplex::solve_with_glpk(const LinearProgram& lp, Point& point,
                                       std::vector<double>& multipliers) {
  const std::unique_ptr<Simplex> glpk = make_glpk_simplex();
  const LpStatus status = glpk->solve(lp, point, multipliers);
  iterations_ += glpk->iterations();
  set_basis(glpk->basis());
  inverse_is_valid_ = false;
  return status;
}

LpStatus DenseSimplex::solve(const LinearProgram& lp, Point& point,
                             std::vector<double>& multipliers) {
  load(lp);
  x_.resize(n_);
  for (std::size_t j = 0; j < n_; ++j)
    x_[j] = nearest(limits_[j].sides, std::isfinite(x_[j]) ? x_[j] : 0);
  const LpStatus status = optimize();
  if (status == LpStatus::Failed) return solve_with_glpk(lp, point, multipliers);
  if (status == LpStatus::Infeasible) std::copy(ray_.begin() + n_, ray_.end(), multipliers.begin());
  if (status != LpStatus::Optimal) return status;
  point = x_;
  for (std::size_t k = 0; k < n_; ++k) {
    if (held_[k] >= n_) multipliers[held_[k] - n_] = duals_[k];
  }
  return status;
}

}  // namespace

std::unique_ptr<Simplex> make_dense_simplex() { return std::make_unique<DenseSimplex>(); }

}  // namespace cota
