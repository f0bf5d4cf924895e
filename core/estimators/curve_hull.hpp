#pragma once

#include <vector>

#include "model/envelope.hpp"

namespace cota {

/// The whole shape of a curve's envelope, worked out once: the curve itself along some of its
/// convex arcs, and between them bridges, which are secants, tangents and bitangents. Envelope
/// finds one line when it is asked, which suits a node of a search; this suits a picture of
/// thousands of points. The curve must outlive it.
class CurveHull {
 public:
  CurveHull(const Curve& curve, Interval range, Side side);

  /// False if the curve has no bound on this side.
  bool exists() const { return envelope_.is_the_curve() || !vertices_.empty(); }

  double value(double x) const { return sign_ * touch(x).value; }

  /// Where the envelope is furthest out: its minimum under the curve, its maximum over it.
  double extreme() const { return extreme_; }

  /// A proven line that touches the envelope at `x`.
  std::optional<Line> line_at(double x) const;

  /// The ends of the bridge over `x`, or `x` itself where the envelope is the curve.
  Interval contacts(double x) const;

 private:
  // Below, the curve is turned so that the envelope goes under it.
  struct Vertex {
    double x = 0;
    double y = 0;
  };
  struct Arc {
    Vertex first;
    Vertex last;
  };

  Jet<double> turned(double x) const;
  double floor_on(Interval x) const;
  Arc chord_under(const Piece& piece) const;
  Vertex lowest_on(const Arc& arc, double slope) const;
  bool follows_curve(std::size_t edge) const;
  double edge_slope(std::size_t edge) const;
  std::optional<std::size_t> bridge_over(double x) const;
  Jet<double> touch(double x) const;
  void find_vertices(const std::vector<Piece>& pieces);
  void wrap(std::vector<Vertex> points);
  bool refine();
  void find_extreme();

  const Curve& curve_;
  Envelope envelope_;
  double sign_;
  Interval range_ = Interval::none();
  std::vector<Arc> convex_arcs_;
  std::vector<Vertex> vertices_;
  double extreme_ = 0;
};

}  // namespace cota
