#pragma once

#include <string>

#include "model/curve.hpp"
#include "model/operation.hpp"

namespace cota {

/// A function of the language with one argument, a fixed power, or x*log(x).
class Elementary final : public Curve {
 public:
  explicit Elementary(Op op)
      : op_(op == Op::Sqrt ? Op::Power : op), exponent_(op == Op::Sqrt ? 0.5 : 0) {}
  static Elementary power(double exponent) { return {Op::Power, exponent}; }
  /// One function, because as a product it has no lower bound near zero. At zero it is 0.
  static Elementary x_log_x() { return {Op::Multiply, 0}; }

  /// Op::Power for a square root too, and Op::Multiply for x*log(x).
  Op op() const { return op_; }
  double exponent() const { return exponent_; }
  bool is_power(double exponent) const { return op_ == Op::Power && exponent_ == exponent; }

  Interval value(Interval x) const override;
  Jet<double> jet(double x) const override;
  Jet<Interval> jet(Interval x) const override;
  void pieces(Interval range, std::vector<Piece>& found) const override;

  Regularity regularity(Interval x) const;

  /// Holds every point of `x` where the function is defined and its value lies in `result`.
  Interval preimage(Interval result, Interval x) const;

 private:
  Elementary(Op op, double exponent) : op_(op), exponent_(exponent) {}

  template <class T>
  Jet<T> derivatives(T x, T value) const;
  Interval domain() const;
  bool is_whole_power() const;

  Op op_;
  double exponent_;
};

}  // namespace cota
