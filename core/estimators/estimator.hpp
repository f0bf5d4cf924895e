#pragma once

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "cota/model.hpp"
#include "lp/linear_program.hpp"
#include "model/envelope.hpp"

namespace cota {

/// What to estimate, and where.
struct Subject {
  const Model& model;
  Expr expr;
  const Box& box;
};

struct EstimatorSettings {
  enum class Alpha {
    Scaled,   ///< One for each variable, by Gershgorin's discs scaled to the box.
    Uniform,  ///< The same for all.
    Given,    ///< `given_alpha`, which may be too small to make the estimator convex.
  };
  Alpha alpha = Alpha::Scaled;
  double given_alpha = 0;
  std::size_t slices = 4;                      ///< Of each axis, for piecewise McCormick.
  std::optional<std::size_t> sliced_variable;  ///< The only axis to slice.
};

/// An affine function that is proven to stay on its side of the subject, wherever in the box that
/// is defined. Its numbers are exact: the constant has absorbed all rounding.
struct Support {
  std::vector<LpTerm> terms;
  double constant = 0;

  double value(std::span<const double> x) const;

  /// The row that keeps the column `w` on the subject's side of it.
  LpRow row(Side side, std::size_t w) const;
};

/// From a form that stays on its side for some numbers within its intervals. None if it is not
/// finite on the box.
std::optional<Support> support_from(LinearForm form, Side side, const Box& box);

/// What an estimator says on a side where it knows nothing.
constexpr double no_estimate(Side side) { return -sign_of(side) * infinity; }

constexpr Side opposite(Side side) { return side == Side::Under ? Side::Over : Side::Under; }

/// The end of a range that bounds it from that side.
constexpr double end_of(Interval range, Side side) {
  return side == Side::Under ? range.lo : range.hi;
}

/// Functions under and over a subject on its box. It refers to nothing in the subject, but keeps
/// scratch space: use it on the thread that made it. Points lie in the box, and have a value for
/// every variable of the model.
class Estimator {
 public:
  virtual ~Estimator() = default;

  /// In plain floating point, for pictures and tables. Bounds come from `support`.
  virtual double value(Side side, std::span<const double> x) const = 0;

  /// If the estimator is valid and convex, this touches it at `x`; there is none only where the
  /// estimate or its slope is infinite. Any other estimator gives a lower one, or none.
  virtual std::optional<Support> support(Side side, std::span<const double> x) const = 0;

  /// False for an approximation, which may cross the subject.
  virtual bool is_valid() const { return true; }

  /// Whether it is proven convex under the subject, and concave over it.
  virtual bool is_convex() const { return true; }

  /// About how many operations a value takes, where that is far more than the subject's own.
  virtual double effort() const { return 0; }

  /// For an envelope: the points of the subject's graph that hold it up at `x`.
  virtual std::vector<Point> contacts(Side /*side*/, std::span<const double> /*x*/) const {
    return {};
  }
};

}  // namespace cota
