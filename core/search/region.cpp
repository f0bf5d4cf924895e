#include "search/region.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "numeric/interval.hpp"
#include "search/tighteners.hpp"
#include "search/visit.hpp"

namespace cota {
namespace {

class OpeningMove final : public Tightener {
 public:
  explicit OpeningMove(std::function<void(Visit&)> work) : work_(std::move(work)) {}
  Tightened::Cause cause() const override { return Tightened::Cause::Propagation; }

  std::optional<Closed> tighten(Visit& visit) override {
    if (visit.node.depth == 0 && work_) std::exchange(work_, nullptr)(visit);
    return std::nullopt;
  }

 private:
  std::function<void(Visit&)> work_;
};

/// Propagation by the constraints, with the scratch space that it shares with the cutoff's.
class OwnPropagation final : public Tightener {
 public:
  explicit OwnPropagation(const StandardForm& form) : propagation(form) {}
  Tightened::Cause cause() const override { return part_->cause(); }
  std::optional<Closed> tighten(Visit& visit) override { return part_->tighten(visit); }

  Propagation propagation;

 private:
  std::unique_ptr<Tightener> part_ = constraint_propagation(propagation, true);
};

}  // namespace

std::shared_ptr<const HalfPlane> half_plane_holding(const LinearForm& sum, const Box& ranges) {
  double biggest = 0;
  for (const LinearTerm& term : sum.terms) biggest = std::max(biggest, magnitude(term.coefficient));
  HalfPlane side;
  Interval rest = sum.constant;
  for (const auto& [column, exact] : sum.terms) {
    // What is left of a coefficient goes into the limit, so it must not meet an endless end.
    const Interval range = ranges[column];
    const bool negligible = range.finite() && magnitude(exact) < 1e-12 * biggest;
    const double kept = negligible ? 0 : range.hi == infinity ? exact.lo : exact.hi;
    if (!std::isfinite(kept)) return nullptr;
    if (kept != 0) side.terms.push_back({column, kept});
    rest += (exact - kept) * range;
  }
  side.limit = -rest.lo;
  return std::isfinite(side.limit) ? std::make_shared<const HalfPlane>(std::move(side)) : nullptr;
}

void confine(const LinearForm& sum, Interval sides, const Box& ranges, HalfPlanes& cuts) {
  for (const double sign : {1.0, -1.0}) {
    const double most = (sign * sides).hi;
    if (most == infinity) continue;
    LinearForm excess{.constant = -most};
    excess.add(sum, sign);
    if (auto cut = half_plane_holding(excess, ranges)) cuts.push_back(std::move(cut));
  }
}

std::vector<LinearTerm> terms_of(const HalfPlane& half_plane) {
  std::vector<LinearTerm> terms;
  terms.reserve(half_plane.terms.size());
  for (const auto& term : half_plane.terms) terms.push_back({term.column, term.coefficient});
  return terms;
}

bool narrow_by_row(std::span<const LinearTerm> terms, Interval sides, Box& ranges) {
  std::vector<Interval> after(terms.size() + 1);
  for (std::size_t k = terms.size(); k-- > 0;)
    after[k] = after[k + 1] + terms[k].coefficient * ranges[terms[k].column];
  if (intersect(after[0], sides).empty()) return false;
  Interval before = 0;
  for (std::size_t k = 0; k < terms.size(); ++k) {
    const Interval coefficient = terms[k].coefficient;
    Interval& range = ranges[terms[k].column];
    if (!coefficient.contains(0)) {
      const Interval left = intersect(range, (sides - before - after[k + 1]) / coefficient);
      if (left.empty()) return false;
      // A sliver is not worth a step.
      if (!range.finite() || left.width() < 0.999 * range.width()) range = left;
    }
    before += coefficient * range;
  }
  return true;
}

void HalfPlaneRows::set(LinearProgram& lp, const HalfPlanes& half_planes) {
  while (rows_.size() < half_planes.size()) rows_.push_back(lp.add_row({}, Interval::whole()));
  held_.resize(rows_.size());
  for (std::size_t k = 0; k < rows_.size(); ++k) {
    const auto wanted = k < half_planes.size() ? half_planes[k] : nullptr;
    if (wanted == held_[k]) continue;
    held_[k] = wanted;
    if (wanted) {
      lp.set_row(rows_[k], terms_of(*wanted), {-infinity, wanted->limit});
    } else {
      lp.set_sides(rows_[k], Interval::whole());
    }
  }
}

AffineFunction shown_affine(const LinearForm& sum, double factor) {
  AffineFunction shown{.constant = factor * midpoint(sum.constant)};
  for (const LinearTerm& term : sum.terms)
    shown.terms.push_back({term.column, factor * midpoint(term.coefficient)});
  return shown;
}

std::shared_ptr<const LinearRelaxation> shown_lp(
    const LinearProgram& lp, Interval constant, Sense sense,
    std::span<const std::optional<std::size_t>> constraints) {
  AffineFunction objective = shown_affine({lp.objective(), constant}, sign_of(sense));
  LinearRelaxation shown{lp.columns(), {}, std::move(objective.terms), objective.constant};
  for (std::size_t i = 0; i < lp.rows().size(); ++i) {
    const LpRow& row = lp.rows()[i];
    if (row.sides == Interval::whole()) continue;
    shown.rows.push_back({shown_affine({row.terms}).terms, row.sides,
                          i < constraints.size() ? constraints[i] : std::nullopt});
  }
  return std::make_shared<const LinearRelaxation>(std::move(shown));
}

std::vector<std::size_t> constraints_in_proof(
    const LinearProgram& lp, std::span<const std::optional<std::size_t>> constraints) {
  std::vector<std::size_t> used;
  for (std::size_t i = 0; i < std::min(constraints.size(), lp.multipliers().size()); ++i) {
    const std::optional<std::size_t> constraint = constraints[i];
    if (constraint && std::abs(lp.multipliers()[i]) > 1e-9) used.push_back(*constraint);
  }
  return used;
}

std::unique_ptr<Tightener> opening_move(std::function<void(Visit&)> work) {
  return std::make_unique<OpeningMove>(std::move(work));
}

void add_propagation(const StandardForm& form, Strategy& parts) {
  auto by_constraints = std::make_unique<OwnPropagation>(form);
  Propagation& propagation = by_constraints->propagation;
  parts.before_relaxing.push_back(std::move(by_constraints));
  parts.before_relaxing.push_back(cutoff_propagation(propagation));
}

void tell_move(Visit& visit, StructureMove move, Point point) {
  visit.tell(StructureStep{std::move(move)}, std::move(point));
}

}  // namespace cota
