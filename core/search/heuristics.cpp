#include "search/heuristics.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "local/local_solve.hpp"
#include "model/start.hpp"
#include "numeric/interval.hpp"
#include "search/branching.hpp"
#include "search/visit.hpp"
#include "support/knob.hpp"
#include "support/random.hpp"

namespace cota {
namespace {

using Source = Improved::Source;

/// A relaxed solution leans on whatever tolerance it is given, so it gets little until the boxes
/// are so small that rounding is all that is left.
double tolerance_at(int depth) { return depth < 40 ? 1e-9 : feasibility_tolerance / 2; }

/// Takes off the rounding errors that put a point just outside a domain or just past a jump.
Point cleaned(Point x) {
  for (double& value : x) {
    const double near = std::round(value * 1e6) / 1e6;
    if (std::abs(near - value) <= 1e-12 * std::abs(value) + (near == 0 ? 2e-9 : 0)) value = near;
  }
  return x;
}

bool offer_cleaned(Visit& visit, const Point& x, Source source, double tolerance) {
  const Point clean = cleaned(x);
  return visit.offer(clean, source, tolerance) || (clean != x && visit.offer(x, source, tolerance));
}

Point relaxed_or_middle(const Visit& visit) {
  const Box box = visit.box();
  if (visit.estimate.point.empty()) return midpoint(box);
  Point x(box.size());
  for (std::size_t j = 0; j < x.size(); ++j) x[j] = nearest(box[j], visit.estimate.point[j]);
  return x;
}

/// The point moved a share of the way into the box.
Point drawn_in(Point x, const Box& box, double share) {
  for (std::size_t j = 0; j < x.size(); ++j) {
    const double reach = 1 + std::abs(x[j]);
    x[j] += share * (midpoint(intersect(box[j], {x[j] - reach, x[j] + 2 * reach})) - x[j]);
  }
  return x;
}

class RelaxedPointHeuristic final : public Heuristic {
  void look(Visit& visit) override {
    const Tree& tree = visit.tree;
    const double tolerance = tolerance_at(visit.node.depth);
    if (visit.node.depth == 0 && visit.round == 0 && !tree.options().start.empty()) {
      visit.offer(starting_point(tree.model(), tree.options().start), Source::Start);
    }
    const Point x = relaxed_or_middle(visit);
    const bool relaxed = !visit.estimate.point.empty();
    offer_cleaned(visit, x, relaxed ? Source::RelaxedPoint : Source::Sample, tolerance);
    // The relaxation includes the edges that an open domain or a jump leaves out.
    if (visit.node.depth >= 8 || std::isnan(visit.functions.objective.value(x))) {
      visit.offer(drawn_in(x, visit.box(), 0.01), Source::Sample, tolerance);
    }
  }
};

class LocalSolveHeuristic final : public Heuristic {
 public:
  void look(Visit& visit) override;

 private:
  bool is_due(const Visit& visit, const Point& start);
  bool descend(Visit& visit, Box box, const Point& start);

  std::set<Point> assignments_;  // Of the integers, already tried.
  double credit_ = 0;
  int calls_ = 0;
  int failures_ = 0;
};

/// Each node earns credit, less after each failure, and each iteration of SQP spends it.
bool LocalSolveHeuristic::is_due(const Visit& visit, const Point& start) {
  if (visit.node.bound >= visit.tree.gap_level()) return false;
  const bool desperate = visit.tree.incumbent() == infinity;
  credit_ += (desperate ? 4 : 1) * (KNOB("ls", 0.1) + KNOB("ls0", 4) / (1 + failures_));
  if (visit.node.depth == 0) return visit.round < 2 || desperate || visit.round % 3 == 0;
  if (credit_ < 0) return false;
  Point assignment;
  for (std::size_t j = 0; j < start.size(); ++j) {
    if (visit.tree.model().variables[j].integer) assignment.push_back(std::round(start[j]));
  }
  if (assignment.empty()) return true;
  const bool whole = fractional_splits(visit).empty();
  if (!whole && credit_ < 20) return false;
  return assignments_.insert(assignment).second || (whole && credit_ > 10);
}

bool LocalSolveHeuristic::descend(Visit& visit, Box box, const Point& start) {
  bool movable = false;
  for (std::size_t j = 0; j < box.size(); ++j) {
    if (visit.tree.model().variables[j].integer)
      box[j] = nearest(whole_numbers(box[j]), std::round(start[j]));
    if (box[j].empty()) return false;
    movable = movable || box[j].width() > 0;
  }
  if (!movable) return false;
  const LocalPoint end = local_solve(visit.functions, box, start, 100, visit.tree.watch());
  credit_ = std::max(credit_ - 2 - end.iterations, visit.node.depth == 0 ? 0 : -infinity);
  return offer_cleaned(visit, end.x, Source::LocalSolve, feasibility_tolerance / 2);
}

void LocalSolveHeuristic::look(Visit& visit) {
  Point start = relaxed_or_middle(visit);
  if (!is_due(visit, start)) return;
  // The node's box leads to new basins, and the model's box more often to a feasible point.
  const Box whole = visit.tree.model().box();
  const bool confined = ++calls_ % 2 == 0 && visit.tree.incumbent() < infinity;
  const bool found = descend(visit, confined ? visit.box() : whole, start);
  if (found && confined) descend(visit, whole, visit.tree.incumbent_point());
  failures_ = found ? failures_ / 2 : failures_ + 1;
}

}  // namespace

std::unique_ptr<Heuristic> relaxed_point_heuristic() {
  return std::make_unique<RelaxedPointHeuristic>();
}
std::unique_ptr<Heuristic> local_solve_heuristic() {
  return std::make_unique<LocalSolveHeuristic>();
}

}  // namespace cota
