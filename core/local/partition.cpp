#include "local/partition.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "numeric/interval.hpp"

namespace cota {
namespace {

using Cause = BasisChange::Cause;

/// A pivot smaller than this, relative to its row, is taken for zero.
constexpr double least_pivot = 1e-9;
/// A basic variable that moves this much faster than a superbasic one should trade places with it.
constexpr double greatest_rate = 3;

}  // namespace

Partition::Partition(const Box& bounds, const Box& sides, const Vector& x, const Vector& c,
                     const Matrix& jacobian)
    : variables_(x.size()), ranges_(bounds), z_(x), basic_(c.size()) {
  ranges_.insert(ranges_.end(), sides.begin(), sides.end());
  for (std::size_t i = 0; i < c.size(); ++i) z_.push_back(nearest(sides[i], c[i]));
  roles_.assign(size(), Role::Basic);
  for (std::size_t j = 0; j < variables_; ++j) {
    roles_[j] = Role::Superbasic;
    if (at_bound(j)) hold_at_bound(j);
  }
  std::iota(basic_.begin(), basic_.end(), variables_);
  refresh(jacobian);
  for (std::size_t j = variables_; j < size(); ++j) {
    if (at_bound(j)) hold_at_bound(j);
  }
  improve();
  changes_.clear();
}

bool Partition::at_bound(std::size_t j) const {
  return std::min(z_[j] - ranges_[j].lo, ranges_[j].hi - z_[j]) <= 1e-10 * (1 + std::abs(z_[j]));
}

double Partition::row_length(std::size_t row) const {
  return std::max(max_norm(tableau_.row(row).first(variables_)), 1e-2);
}

void Partition::pivot(std::size_t row, std::size_t column) {
  const double size = tableau_(row, column);
  for (double& entry : tableau_.row(row)) entry /= size;
  for (std::size_t i = 0; i < basic_.size(); ++i) {
    if (i != row) add_scaled(tableau_.row(i), -tableau_(i, column), tableau_.row(row));
  }
  basic_[row] = column;
}

void Partition::refresh(const Matrix& jacobian) {
  tableau_ = Matrix(basic_.size(), size());
  Vector lengths(basic_.size());
  for (std::size_t i = 0; i < basic_.size(); ++i) {
    add_scaled(tableau_.row(i).first(variables_), -1, jacobian.row(i));
    basic_[i] = variables_ + i;
    tableau_(i, basic_[i]) = 1;
    lengths[i] = row_length(i);
  }
  std::vector<std::size_t> dropped;
  for (std::size_t j = 0; j < variables_; ++j) {
    if (roles_[j] != Role::Basic) continue;
    std::optional<std::size_t> best;
    double most = least_pivot;
    for (std::size_t i = 0; i < basic_.size(); ++i) {
      const double share = std::abs(tableau_(i, j)) / lengths[i];
      if (roles_[basic_[i]] == Role::Basic || share <= most) continue;
      most = share;
      best = i;
    }
    best ? pivot(*best, j) : dropped.push_back(j);
  }
  for (const std::size_t slack : basic_) {
    if (roles_[slack] == Role::Basic) continue;
    roles_[slack] = Role::Basic;
    roles_[dropped.back()] = Role::Superbasic;
    changes_.push_back({Cause::SmallPivot, dropped.back(), slack, roles_});
    dropped.pop_back();
  }
}

/// The superbasic variable, among those numbered under `below`, with the largest pivot in `row`.
std::optional<std::size_t> Partition::best_entering(std::size_t row, std::size_t below) const {
  std::optional<std::size_t> best;
  double most = least_pivot * row_length(row);
  for (std::size_t j = 0; j < below; ++j) {
    if (roles_[j] != Role::Superbasic || std::abs(tableau_(row, j)) <= most) continue;
    most = std::abs(tableau_(row, j));
    best = j;
  }
  return best;
}

void Partition::exchange(std::size_t row, std::size_t entering, Role left_as, Cause cause) {
  const std::size_t leaving = basic_[row];
  pivot(row, entering);
  roles_[leaving] = left_as;
  roles_[entering] = Role::Basic;
  changes_.push_back({cause, leaving, entering, roles_});
}

void Partition::improve() {
  // A constraint that does not bind should tie no variable down: its own slack can be basic.
  for (std::size_t slack = variables_; slack < size(); ++slack) {
    if (roles_[slack] != Role::Superbasic || at_bound(slack)) continue;
    std::optional<std::size_t> best;
    for (std::size_t i = 0; i < basic_.size(); ++i) {
      const double least = best ? std::abs(tableau_(*best, slack)) : least_pivot;
      if (basic_[i] < variables_ && std::abs(tableau_(i, slack)) > least) best = i;
    }
    if (best) exchange(*best, slack, Role::Superbasic, Cause::SlackFreed);
  }
  for (std::size_t i = 0; i < basic_.size(); ++i) {
    const std::optional<std::size_t> j = best_entering(i, variables_);
    if (!j || at_bound(*j)) continue;
    if (ranges_[basic_[i]].width() == 0) {
      exchange(i, *j, Role::Nonbasic, Cause::ReachedBound);
    } else if (basic_[i] < variables_ && std::abs(tableau_(i, *j)) > greatest_rate) {
      exchange(i, *j, Role::Superbasic, Cause::SmallPivot);
    }
  }
}

bool Partition::hold_at_bound(std::size_t j) {
  if (roles_[j] == Role::Basic) {
    const std::size_t row = std::find(basic_.begin(), basic_.end(), j) - basic_.begin();
    const std::optional<std::size_t> entering = best_entering(row, size());
    if (!entering) return false;
    exchange(row, *entering, Role::Nonbasic, Cause::ReachedBound);
  }
  roles_[j] = Role::Nonbasic;
  z_[j] = z_[j] - ranges_[j].lo <= ranges_[j].hi - z_[j] ? ranges_[j].lo : ranges_[j].hi;
  return true;
}

bool Partition::swap_any(std::size_t attempt) {
  for (std::size_t i = 0; i < basic_.size(); ++i) {
    const std::optional<std::size_t> j = best_entering(i, variables_);
    if (basic_[i] >= variables_ || !j || attempt-- > 0) continue;
    exchange(i, *j, Role::Superbasic, Cause::NoProgress);
    return true;
  }
  return false;
}

std::vector<std::size_t> Partition::with_role(Role role) const {
  std::vector<std::size_t> found;
  for (std::size_t j = 0; j < size(); ++j) {
    if (roles_[j] == role) found.push_back(j);
  }
  return found;
}

Vector Partition::reduced_gradient(std::span<const double> gradient) const {
  Vector reduced(gradient.begin(), gradient.end());
  reduced.resize(size());
  for (std::size_t i = 0; i < basic_.size(); ++i) {
    if (basic_[i] < variables_) add_scaled(reduced, -gradient[basic_[i]], tableau_.row(i));
  }
  return reduced;
}

Vector Partition::multipliers(std::span<const double> gradient) const {
  const Vector reduced = reduced_gradient(gradient);
  return scaled(-1, std::span(reduced).subspan(variables_));
}

Vector Partition::edge(std::size_t j) const {
  Vector direction(size());
  direction[j] = 1;
  for (std::size_t i = 0; i < basic_.size(); ++i) direction[basic_[i]] = -tableau_(i, j);
  return direction;
}

/// The slacks' columns began as the identity, so they now hold the inverse of the basis.
Vector Partition::newton_step(std::span<const double> residuals) const {
  Vector step(size());
  for (std::size_t i = 0; i < basic_.size(); ++i) {
    step[basic_[i]] = dot(tableau_.row(i).subspan(variables_), residuals);
  }
  return step;
}

Partition::Block Partition::first_block(std::span<const double> direction) const {
  const double noise = std::max(1e-11 * max_norm(direction), 1e-14);
  Block block;
  for (std::size_t j = 0; j < size(); ++j) {
    if (std::abs(direction[j]) <= noise) continue;
    const double end = direction[j] > 0 ? ranges_[j].hi : ranges_[j].lo;
    const double length = (end - z_[j]) / direction[j];
    if (length < block.length) block = {length, j};
  }
  return block;
}

void Partition::move(double length, std::span<const double> direction) {
  for (std::size_t j = 0; j < size(); ++j)
    z_[j] = nearest(ranges_[j], z_[j] + length * direction[j]);
}

std::vector<BasisChange> Partition::take_changes() { return std::exchange(changes_, {}); }

std::size_t model_number(const Nlp& nlp, std::size_t j) {
  return j < nlp.variables() ? nlp.model_variable(j)
                             : nlp.functions().model.variables.size() + (j - nlp.variables());
}

std::vector<Role> model_roles(const Nlp& nlp, const std::vector<Role>& roles) {
  std::vector<Role> all(model_number(nlp, roles.size()), Role::Nonbasic);
  for (std::size_t j = 0; j < roles.size(); ++j) all[model_number(nlp, j)] = roles[j];
  return all;
}

}  // namespace cota
