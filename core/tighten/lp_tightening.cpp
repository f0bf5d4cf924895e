#include "tighten/lp_tightening.hpp"

#include <algorithm>
#include <cmath>

#include "numeric/interval.hpp"

namespace cota {
namespace {

/// A move of an end by less than this share of the width is not worth a proof.
constexpr double worth_proving = 1e-2;

struct End {
  std::size_t column;
  double sign;  // +1 for the lower end, which is found by minimising.
};

/// How far `x` is from that end, as a share of the width.
double distance(const End& end, Interval range, double x) {
  const double gap = end.sign > 0 ? x - range.lo : range.hi - x;
  if (gap == infinity) return 1;
  return gap / (range.finite() ? range.width() + 1e-7 * magnitude(range) + 1e-9 : 1 + std::abs(x));
}

bool narrow(Interval& range, Interval to, bool integer) {
  range = intersect(range, integer ? whole_numbers(to) : to);
  return !range.empty();
}

}  // namespace

bool tighten_by_reduced_costs(const DualProof& proof, double level,
                              const std::vector<bool>& integer, Box& ranges) {
  const double bound = proof.bound(ranges);
  if (bound > level) return false;
  const double gap = add_up(level, -bound);
  if (!(gap < infinity)) return true;
  for (std::size_t c = 0; c < proof.reduced_costs.size(); ++c) {
    const Interval cost = proof.reduced_costs[c];
    const double worth = integer[c] ? 1 : 1 - worth_proving;
    if (cost.contains(0) || gap >= worth * magnitude(cost) * ranges[c].width()) continue;
    const Interval allowed{-infinity, add_up((cost * ranges[c]).lo, gap)};
    if (!narrow(ranges[c], allowed / cost, integer[c])) return false;
  }
  return true;
}

bool tighten_by_lps(LinearProgram& lp, std::span<const std::size_t> columns,
                    const std::vector<bool>& integer, Box& ranges, const Watch& watch) {
  std::vector<End> ends;
  for (const std::size_t column : columns) {
    ends.push_back({column, 1});
    ends.push_back({column, -1});
  }
  const std::vector<LpTerm> objective = lp.objective();
  Point last = lp.point();
  last.resize(ranges.size());
  const auto distance_of = [&](const End& end) {
    return distance(end, ranges[end.column], last[end.column]);
  };
  bool feasible = true;
  while (feasible && !watch.interrupted()) {
    std::erase_if(ends, [&](const End& end) { return distance_of(end) < worth_proving; });
    if (ends.empty()) break;
    // The nearest end takes the fewest pivots.
    const auto next = std::min_element(ends.begin(), ends.end(), [&](const End& a, const End& b) {
      return distance_of(a) < distance_of(b);
    });
    const End end = *next;
    ends.erase(next);
    lp.set_objective(std::vector<LpTerm>{{end.column, end.sign}});
    const LpStatus status = lp.solve();
    if (status == LpStatus::Optimal) last = lp.point();
    if (status == LpStatus::Optimal && distance_of(end) < worth_proving) continue;
    const double bound = prove(lp, status).bound;
    const Interval proven = end.sign > 0 ? Interval(bound, infinity) : Interval(-infinity, -bound);
    feasible = bound < infinity && narrow(ranges[end.column], proven, integer[end.column]);
    if (feasible) lp.set_column(end.column, ranges[end.column]);
  }
  lp.set_objective(objective);
  return feasible;
}

}  // namespace cota
