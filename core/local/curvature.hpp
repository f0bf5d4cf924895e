#pragma once

#include <optional>
#include <span>
#include <utility>

#include "local/nlp.hpp"
#include "local/quadratic_program.hpp"

// Positive definite stand-ins for a Hessian, so that a quadratic model has a minimum.

namespace cota {

/// How far each variable may be expected to move: the yardstick that makes steps comparable.
Vector typical_moves(const Nlp& nlp, const Iterate& point);

/// The length of a gradient by that yardstick.
double typical_change(std::span<const double> gradient, std::span<const double> moves);

/// A Hessian learnt from how the gradient changes, by the BFGS formula.
class Bfgs {
 public:
  Bfgs() = default;
  explicit Bfgs(Matrix guess) : hessian_(std::move(guess)) {}

  const Matrix& hessian() const { return hessian_; }

  /// The step `s` changed the gradient by `change`. Powell's damping keeps the matrix positive
  /// definite where the true curvature along `s` is not positive.
  void update(std::span<const double> s, Vector change);

 private:
  Matrix hessian_;
  bool guessed_ = true;
};

struct ConvexModel {
  Matrix hessian;
  Matrix factor;  ///< Its Cholesky factor.
  /// For each constraint, the multiple of gradient * gradient' that was added.
  Vector stiffness;
  bool shifted = false;  ///< The true Hessian curves downward even along the active constraints.

  /// The multipliers of `qp`, with the part that the added curvature took over given back.
  Vector multipliers(const Nlp& nlp, const Iterate& point, const QpSolution& qp) const;
};

/// Makes exact Hessians positive definite.
///
/// At a minimum the Lagrangian need only curve upward along the active constraints. So curvature is
/// added across them first, which leaves Newton's step as it is, and only then are eigenvalues
/// changed. A damping on the diagonal acts as a trust region, and fades while steps succeed.
class Convexifier {
 public:
  /// `active` is nonzero for the constraints, and after them the bounds, that are expected to hold.
  /// It may be short or empty. None if the numbers overflow.
  std::optional<ConvexModel> convexify(const Nlp& nlp, const Iterate& point, const Matrix& hessian,
                                       std::span<const double> active) const;

  /// Tells it what share of the last step the line search accepted.
  void learn(double length);

 private:
  double damping_ = 1e-4;  // Relative to the objective's slope.
};

}  // namespace cota
