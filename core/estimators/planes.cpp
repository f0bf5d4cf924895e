#include "estimators/planes.hpp"

#include <cmath>

#include "numeric/interval.hpp"
#include "support/overloaded.hpp"

namespace cota {
namespace {

using Ranges = std::span<const Interval>;

/// w >= or <= the sum of `terms` and `constant`.
Plane plane(std::size_t w, Side side, std::initializer_list<LinearTerm> terms, Interval constant) {
  Plane result{.storage = {LinearTerm{w, 1}}, .size = 1};
  bool finite = !constant.empty() && constant.finite();
  for (const LinearTerm& term : terms) {
    finite = finite && !term.coefficient.empty() && term.coefficient.finite();
    result.storage[result.size++] = {term.column, -term.coefficient};
  }
  if (!finite) return {};
  result.sides =
      side == Side::Under ? Interval(constant.lo, infinity) : Interval(-infinity, constant.hi);
  return result;
}

Planes mccormick_planes(std::size_t w, Product p, Ranges ranges) {
  const Interval x = ranges[p.x];
  const Interval y = ranges[p.y];
  return {mccormick_plane(w, p, x.lo, y.lo, Side::Under),
          mccormick_plane(w, p, x.hi, y.hi, Side::Under),
          mccormick_plane(w, p, x.lo, y.hi, Side::Over),
          mccormick_plane(w, p, x.hi, y.lo, Side::Over)};
}

/// w = f(x), on one side.
class CurvePlanes {
 public:
  CurvePlanes(std::size_t w, const Curve& f, std::size_t x, Side side, Ranges ranges,
              const std::vector<bool>& integer)
      : w_(w),
        x_(x),
        f_(f),
        side_(side),
        range_(ranges[x]),
        envelope_(f, range_, side),
        whole_(!integer.empty() && integer[x] && magnitude(range_) < 1e9) {}

  Plane at(double x) const {
    if (whole_ && envelope_.is_the_curve() && range_.width() >= 1) {
      // Only whole numbers count, so the chord between two neighbours is under all of them.
      const double left = nearest({range_.lo, range_.hi - 1}, std::floor(x));
      const Interval slope = f_.value(left + 1) - f_.value(left);
      const Plane chord = plane(w_, side_, {{x_, slope}}, f_.value(left) - slope * left);
      if (chord.exists()) return chord;
    }
    const std::optional<Line> line = envelope_.line_at(x);
    return line ? plane(w_, side_, {{x_, line->slope}}, line->intercept) : Plane{};
  }

  Plane tangent_at(double x) const { return envelope_.is_a_secant() ? Plane{} : at(x); }

  void fill(std::span<Plane> three) const {
    const double middle = midpoint(range_);
    const double reach = 1 + std::abs(middle);
    if (envelope_.is_a_secant() || range_.finite()) three[0] = at(middle);
    if (envelope_.is_a_secant()) return;
    three[1] = at(range_.lo > -infinity ? range_.lo : middle - reach);
    three[2] = at(range_.hi < infinity ? range_.hi : middle + reach);
  }

 private:
  std::size_t w_;
  std::size_t x_;
  const Curve& f_;
  Side side_;
  Interval range_;
  Envelope envelope_;
  bool whole_;
};

Planes curve_planes(std::size_t w, const Curve& f, std::size_t x, Ranges ranges,
                    const std::vector<bool>& integer) {
  Planes planes;
  CurvePlanes(w, f, x, Side::Under, ranges, integer).fill({planes.data(), 3});
  CurvePlanes(w, f, x, Side::Over, ranges, integer).fill({planes.data() + 3, 3});
  return planes;
}

/// From the foot of the jump to the far end of each level.
Planes step_planes(std::size_t w, std::size_t x, Interval range) {
  Planes planes;
  if (range.lo > 0 || range.hi <= 0) return planes;
  if (range.hi < infinity) planes[0] = plane(w, Side::Under, {{x, Interval(1) / range.hi}}, 0);
  if (range.lo < 0 && range.lo > -infinity) {
    planes[1] = plane(w, Side::Over, {{x, Interval(-1) / range.lo}}, 1);
  }
  return planes;
}

/// max(x, y) = y + max(x - y, 0), which is convex in x - y and so lies under its secant.
Planes maximum_planes(std::size_t w, Maximum m, Ranges ranges) {
  Planes planes = {plane(w, Side::Under, {{m.x, 1}}, 0), plane(w, Side::Under, {{m.y, 1}}, 0)};
  const Interval lead = ranges[m.x] - ranges[m.y];
  if (lead.lo >= 0 || lead.hi <= 0) {
    planes[2] = plane(w, Side::Over, {{lead.lo >= 0 ? m.x : m.y, 1}}, 0);
  } else if (lead.finite()) {
    const Interval share = lead.hi / (Interval(lead.hi) - lead.lo);
    planes[2] = plane(w, Side::Over, {{m.x, share}, {m.y, 1 - share}}, -share * lead.lo);
  }
  return planes;
}

/// By the mean value theorem, from the centre of the box.
Planes mean_value_planes(std::size_t w, VariablePower p, Ranges ranges) {
  const Interval x = ranges[p.x];
  const Interval y = ranges[p.y];
  if (!(x.lo > 0) || !x.finite() || !y.finite()) return {};
  const Partials<Interval> d = partials(Op::Power, x, y, pow(x, y), false, Order::First);
  const double a = midpoint(d.a);
  const double b = midpoint(d.b);
  const Interval cx = midpoint(x);
  const Interval cy = midpoint(y);
  const Interval rest = pow(cx, cy) - a * cx - b * cy + (d.a - a) * (x - cx) + (d.b - b) * (y - cy);
  return {plane(w, Side::Under, {{p.x, a}, {p.y, b}}, rest),
          plane(w, Side::Over, {{p.x, a}, {p.y, b}}, rest)};
}

/// A tangent to Zamora and Grossmann's convex estimator (x + sqrt(l u))^2 / (y (sqrt l + sqrt
/// u)^2). With s for the root of its numerator, s^2 / y >= 2 t s - t^2 y for any t.
Plane ratio_tangent(std::size_t w, Ratio r, Ranges ranges, std::span<const double> point) {
  const Interval x = ranges[r.x];
  if (x.lo < 0 || ranges[r.y].lo < 0 || !(x.hi > 0 && x.finite() && point[r.y] > 0)) return {};
  const Interval shift = sqrt(Interval(x.lo) * x.hi);
  const Interval scale = sqrt(Interval(x.lo)) + sqrt(Interval(x.hi));
  const Interval t = (point[r.x] + shift.lo) / (scale.lo * point[r.y]);
  return plane(w, Side::Under, {{r.x, 2 * t / scale}, {r.y, -square(t)}}, 2 * t * shift / scale);
}

}  // namespace

Plane mccormick_plane(std::size_t w, Product p, double a, double b, Side side) {
  if (!std::isfinite(a) || !std::isfinite(b)) return {};
  return plane(w, side, {{p.x, b}, {p.y, a}}, -(Interval(a) * b));
}

std::size_t plane_count(const Definition& definition) {
  return std::visit(
      Overloaded{[](const LinearForm&) { return 0; }, [](const Product&) { return 4; },
                 [](const Ratio&) { return 4; }, [](const Maximum&) { return 3; },
                 [](const VariablePower&) { return 2; }, [](const auto&) { return 6; }},
      definition.formula);
}

Planes planes_of(const Definition& definition, Ranges ranges, const std::vector<bool>& integer) {
  const std::size_t w = definition.result;
  return std::visit(
      Overloaded{[&](const LinearForm&) { return Planes{}; },
                 [&](const Product& p) { return mccormick_planes(w, p, ranges); },
                 [&](const Ratio& r) {
                   return mccormick_planes(r.x, {w, r.y}, ranges);
                 },
                 [&](const Maximum& m) { return maximum_planes(w, m, ranges); },
                 [&](const VariablePower& p) { return mean_value_planes(w, p, ranges); },
                 [&](const Composed& g) { return curve_planes(w, *g.f, g.x, ranges, integer); },
                 [&](const Applied& a) {
                   if (a.f.op() == Op::Step) return step_planes(w, a.x, ranges[a.x]);
                   return curve_planes(w, a.f, a.x, ranges, integer);
                 }},
      definition.formula);
}

Plane tangent_plane(const Definition& definition, Side side, Ranges ranges,
                    std::span<const double> point, const std::vector<bool>& integer) {
  const std::size_t w = definition.result;
  const auto along = [&](const Curve& f, std::size_t x) {
    return CurvePlanes(w, f, x, side, ranges, integer).tangent_at(point[x]);
  };
  return std::visit(
      Overloaded{[&](const Applied& a) { return a.f.op() == Op::Step ? Plane{} : along(a.f, a.x); },
                 [&](const Composed& g) { return along(*g.f, g.x); },
                 [&](const Ratio& r) {
                   return side == Side::Under ? ratio_tangent(w, r, ranges, point) : Plane{};
                 },
                 [](const auto&) { return Plane{}; }},
      definition.formula);
}

}  // namespace cota
