#pragma once

#include <optional>
#include <span>

#include "cota/local_steps.hpp"
#include "local/nlp.hpp"
#include "local/penalty_terms.hpp"

namespace cota {

/// The objective plus a penalty, for one value of the parameter. A barrier covers the bounds and
/// the inequalities, and leaves out the equalities. The other kinds cover all constraints and no
/// bounds.
class Penalised {
 public:
  /// `held` are the multipliers of an augmented Lagrangian.
  Penalised(const Nlp& nlp, PenaltyKind kind, double parameter, Vector held = {});

  const Nlp& nlp() const { return nlp_; }
  PenaltyKind kind() const { return kind_; }
  double parameter() const { return parameter_; }
  const Vector& held() const { return held_; }

  /// Not finite where a function is undefined, or beyond a barrier.
  double value(const Iterate& point) const;

  /// Whether a constraint has no smooth term, so that Newton's method must keep it as a row.
  bool keeps(std::size_t constraint) const;

  /// Of the smooth part. `kept` are the multipliers of the constraints that it keeps.
  Vector gradient(const Iterate& point) const;
  Matrix hessian(const Iterate& point, std::span<const double> kept) const;

  /// The curvature of each constraint's term.
  Vector stiffness(const Iterate& point) const;

  /// The slopes of the terms, and `kept` for the rest.
  Vector multipliers(const Iterate& point, std::span<const double> kept) const;

  /// None where there is no Hessian, or a singular one.
  std::optional<double> condition(const Iterate& point, std::span<const double> kept) const;

 private:
  PenaltyTerm term(const Iterate& point, std::size_t constraint) const;
  PenaltyTerm bound_term(const Iterate& point, std::size_t variable) const;

  const Nlp& nlp_;
  PenaltyKind kind_;
  double parameter_;
  Vector held_;
};

}  // namespace cota
