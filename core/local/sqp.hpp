#pragma once

#include <optional>

#include "local/curvature.hpp"
#include "local/kkt.hpp"
#include "local/merit.hpp"

namespace cota {

enum class HessianKind { Bfgs, Exact };

/// Sequential quadratic programming: Newton's method on the KKT conditions. Each step minimises a
/// quadratic model of the Lagrangian over the linearised constraints, and a line search on a merit
/// function decides how much of it to take.
class Sqp {
 public:
  struct Stride {
    Vector direction;
    double length = 0;
    bool elastic = false;    ///< The linearised constraints could not all be met.
    bool corrected = false;  ///< A second-order correction bent the step back to the constraints.
  };

  Sqp(const Nlp& nlp, HessianKind hessian, MeritKind merit, KktTest test);

  /// Moves `point` and renews the multipliers `y`. None if it did not move: either the new
  /// multipliers pass the test, or no step lowers the merit function.
  std::optional<Stride> advance(Iterate& point, Vector& y);

  /// What the last step was based on.
  const Matrix& hessian() const { return model_.hessian; }
  const Merit& merit() const { return merit_; }

 private:
  bool build_model(const Iterate& point, const Vector& y);
  Vector prices(const Iterate& point);
  void start_afresh(const Iterate& point);

  const Nlp& nlp_;
  HessianKind kind_;
  KktTest test_;
  Merit merit_;
  Convexifier convexifier_;
  Bfgs bfgs_;
  ConvexModel model_;
  Vector active_;  // The last program's multipliers, those of the bounds included.
  Vector row_scales_;
  double objective_scale_ = 1;
  double elastic_price_ = 1e2;
};

}  // namespace cota
