#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "cota/local_steps.hpp"
#include "local/nlp.hpp"

namespace cota {

/// The variables of a reduced-space method, sorted into basic, superbasic and nonbasic.
///
/// Each constraint gets a slack s, so that c(x) - s = 0 and all inequalities are bounds on
/// z = (x, s). The tableau is the Jacobian of those equations, solved for the basic variables. The
/// slacks alone always make a basis, so dependent constraints need no special care.
class Partition {
 public:
  /// At `x`, where the constraints are `c`, which all but meet `sides`.
  Partition(const Box& bounds, const Box& sides, const Vector& x, const Vector& c,
            const Matrix& jacobian);

  /// Rebuilds the tableau for new gradients. A variable whose pivot has vanished leaves the basis.
  void refresh(const Matrix& jacobian);
  /// Swaps variables where that makes the basis further from singular, or simpler.
  void improve();

  std::size_t size() const { return z_.size(); }
  const Vector& z() const { return z_; }
  Vector x() const { return {z_.begin(), z_.begin() + static_cast<long>(variables_)}; }
  std::span<const double> slacks() const { return std::span(z_).subspan(variables_); }
  Interval range(std::size_t j) const { return ranges_[j]; }
  const std::vector<Role>& roles() const { return roles_; }
  std::vector<std::size_t> with_role(Role role) const;

  /// For a gradient by x: the slope along each variable of z, when the basic ones follow.
  Vector reduced_gradient(std::span<const double> gradient) const;
  Vector multipliers(std::span<const double> gradient) const;

  /// How z changes as variable `j` rises by one and the basic variables follow.
  Vector edge(std::size_t j) const;
  /// The change of the basic variables that cancels `residuals` = c - s to first order.
  Vector newton_step(std::span<const double> residuals) const;

  struct Block {
    double length = infinity;
    std::optional<std::size_t> variable;
  };
  /// The ratio test: how far z can go along `direction`, and which variable then stops it.
  Block first_block(std::span<const double> direction) const;
  void move(double length, std::span<const double> direction);

  void release(std::size_t j) { roles_[j] = Role::Superbasic; }
  /// Makes `j` nonbasic at its nearer bound. False if it is basic and nothing can replace it.
  bool hold_at_bound(std::size_t j);
  /// Tries another basis, for want of a better idea. `attempt` picks which.
  bool swap_any(std::size_t attempt);

  /// The changes of basis since the last call.
  std::vector<BasisChange> take_changes();

 private:
  bool at_bound(std::size_t j) const;
  double row_length(std::size_t row) const;
  std::optional<std::size_t> best_entering(std::size_t row, std::size_t below) const;
  void pivot(std::size_t row, std::size_t column);
  void exchange(std::size_t row, std::size_t entering, Role left_as, BasisChange::Cause cause);

  std::size_t variables_;
  Box ranges_;
  Vector z_;
  std::vector<Role> roles_;
  std::vector<std::size_t> basic_;  // Of each row.
  Matrix tableau_;
  std::vector<BasisChange> changes_;
};

/// Roles and numbers as steps give them, with the model's fixed variables put back.
std::vector<Role> model_roles(const Nlp& nlp, const std::vector<Role>& roles);
std::size_t model_number(const Nlp& nlp, std::size_t j);

}  // namespace cota
