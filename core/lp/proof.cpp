#include "lp/proof.hpp"

#include <algorithm>
#include <cmath>

#include "numeric/interval.hpp"

namespace cota {
namespace {

/// The repair below is a dense elimination, too slow beyond this many entries.
constexpr std::size_t largest_repair = 200'000;

/// The multipliers, less those that press on a side that does not exist.
std::vector<Interval> usable_multipliers(const LinearProgram& lp) {
  std::vector<Interval> usable(lp.rows().size());
  for (std::size_t i = 0; i < lp.multipliers().size(); ++i) {
    const double y = lp.multipliers()[i];
    const Interval sides = lp.rows()[i].sides;
    if (std::isfinite(y) && std::isfinite(y > 0 ? sides.lo : sides.hi)) usable[i] = y;
  }
  return usable;
}

DualProof combine(const LinearProgram& lp, std::span<const LpTerm> objective,
                  std::span<const Interval> multipliers) {
  DualProof proof{.reduced_costs = std::vector<Interval>(lp.columns().size())};
  for (const LpTerm& term : objective) proof.reduced_costs[term.column] += term.coefficient;
  for (std::size_t i = 0; i < multipliers.size(); ++i) {
    if (multipliers[i] == 0) continue;
    const LpRow& row = lp.rows()[i];
    proof.rows = add_down(proof.rows, (multipliers[i] * row.sides).lo);
    for (const LpTerm& term : row.terms) {
      proof.reduced_costs[term.column] -= multipliers[i] * term.coefficient;
    }
  }
  for (Interval& cost : proof.reduced_costs) {
    if (cost.empty()) cost = Interval::whole();  // A NaN is no information.
  }
  return proof;
}

/// The columns without an end whose reduced cost is zero but for rounding, free ones first.
std::vector<std::size_t> doubtful_columns(const LinearProgram& lp, const DualProof& proof,
                                          std::span<const Interval> multipliers) {
  std::vector<double> size(lp.columns().size());
  for (std::size_t i = 0; i < multipliers.size(); ++i) {
    for (const LpTerm& term : lp.rows()[i].terms) {
      size[term.column] += magnitude(multipliers[i]) * magnitude(term.coefficient);
    }
  }
  std::vector<std::size_t> doubtful;
  for (std::size_t j = 0; j < size.size(); ++j) {
    const Interval cost = proof.reduced_costs[j];
    const bool harmful = (cost * lp.columns()[j]).lo == -infinity;
    const bool tiny = size[j] > 0 && magnitude(cost) <= 1e-11 * size[j];
    if (!lp.columns()[j].finite() && (harmful || tiny)) doubtful.push_back(j);
  }
  std::stable_partition(doubtful.begin(), doubtful.end(),
                        [&](std::size_t j) { return lp.columns()[j] == Interval::whole(); });
  return doubtful;
}

/// A reduced cost of 1e-17 times an infinite range is no bound at all. So, after Jansson, widen
/// some multipliers into intervals that hold values at which those reduced costs are exactly zero.
/// The intervals come from Gaussian elimination, with one equation for each doubtful column.
DualProof repair(const LinearProgram& lp, std::span<const LpTerm> objective,
                 std::vector<Interval> multipliers, const DualProof& first) {
  const std::vector<std::size_t> columns = doubtful_columns(lp, first, multipliers);
  std::vector<std::size_t> rows;  // Those whose multiplier can move both ways.
  for (std::size_t i = 0; i < multipliers.size(); ++i) {
    if (lp.rows()[i].sides.finite() || magnitude(multipliers[i]) > 1e-11) rows.push_back(i);
  }
  if (columns.size() * rows.size() > largest_repair) return first;

  std::vector<std::vector<Interval>> equations(columns.size());
  std::vector<std::vector<Interval>*> equation_of(lp.columns().size());
  for (std::size_t e = 0; e < columns.size(); ++e) {
    equations[e].resize(rows.size() + 1);
    equations[e].back() = first.reduced_costs[columns[e]];
    equation_of[columns[e]] = &equations[e];
  }
  for (std::size_t k = 0; k < rows.size(); ++k) {
    for (const LpTerm& term : lp.rows()[rows[k]].terms) {
      if (equation_of[term.column] != nullptr) (*equation_of[term.column])[k] += term.coefficient;
    }
  }

  struct Pivot {
    std::size_t equation;
    std::size_t unknown;
  };
  std::vector<Pivot> pivots;
  for (std::size_t e = 0; e < equations.size(); ++e) {
    const std::vector<Interval>& equation = equations[e];
    const auto best =
        std::max_element(equation.begin(), equation.end() - 1,
                         [](Interval a, Interval b) { return abs(a).lo < abs(b).lo; });
    if (rows.empty() || !(abs(*best).lo > 1e3 * best->width())) continue;
    const auto p = static_cast<std::size_t>(best - equation.begin());
    pivots.push_back({e, p});
    for (std::size_t later = e + 1; later < equations.size(); ++later) {
      if (equations[later][p] == 0) continue;
      const Interval factor = equations[later][p] / equation[p];
      for (std::size_t k = 0; k < equation.size(); ++k) {
        if (equation[k] != 0) equations[later][k] -= factor * equation[k];
      }
      equations[later][p] = 0;
    }
  }

  std::vector<Interval> change(rows.size());
  for (auto pivot = pivots.rbegin(); pivot != pivots.rend(); ++pivot) {
    const std::vector<Interval>& equation = equations[pivot->equation];
    Interval rest = equation.back();
    for (auto known = pivots.rbegin(); known != pivot; ++known) {
      if (equation[known->unknown] != 0) rest -= equation[known->unknown] * change[known->unknown];
    }
    change[pivot->unknown] = rest / equation[pivot->unknown];
    if (!change[pivot->unknown].finite() || change[pivot->unknown].empty()) return first;
    multipliers[rows[pivot->unknown]] += change[pivot->unknown];
  }
  DualProof proof = combine(lp, objective, multipliers);
  for (const Pivot& pivot : pivots) proof.reduced_costs[columns[pivot.equation]] = 0;
  return proof;
}

/// Rewards each half-infinite column a little for growing. The multipliers of that problem leave
/// the true reduced costs strictly on their harmless side.
std::vector<LpTerm> tilted(const LinearProgram& lp) {
  std::vector<LpTerm> objective = lp.objective();
  double size = 0;
  for (const LpTerm& term : objective) size = std::max(size, magnitude(term.coefficient));
  for (std::size_t j = 0; j < lp.columns().size(); ++j) {
    const Interval range = lp.columns()[j];
    if (range.finite() || range == Interval::whole()) continue;
    objective.push_back({j, (range.hi == infinity ? -1e-8 : 1e-8) * size});
  }
  return objective;
}

}  // namespace

double DualProof::bound(std::span<const Interval> columns) const {
  double sum = rows;
  for (std::size_t j = 0; j < reduced_costs.size(); ++j) {
    if (reduced_costs[j] != 0) sum = add_down(sum, (reduced_costs[j] * columns[j]).lo);
  }
  return std::isnan(sum) ? -infinity : sum;
}

DualProof dual_proof(const LinearProgram& lp, std::span<const LpTerm> objective) {
  std::vector<Interval> multipliers = usable_multipliers(lp);
  DualProof proof = combine(lp, objective, multipliers);
  const bool all_finite = std::all_of(lp.columns().begin(), lp.columns().end(),
                                      [](Interval range) { return range.finite(); });
  if (all_finite || proof.bound(lp.columns()) > -infinity) return proof;
  return repair(lp, objective, std::move(multipliers), proof);
}

ProvenLp prove(LinearProgram& lp, LpStatus status) {
  if (status == LpStatus::Infeasible) {
    // A Farkas ray proves that zero, as an objective, is positive at every feasible point.
    const bool proven = lp.has_empty_range() || dual_proof(lp, {}).bound(lp.columns()) > 0;
    return proven ? ProvenLp{status, infinity} : ProvenLp{};
  }
  if (status == LpStatus::Unfinished) {
    return {status, dual_proof(lp, lp.objective()).bound(lp.columns())};
  }
  if (status != LpStatus::Optimal) return {status};

  ProvenLp proven{.status = status, .proof = dual_proof(lp, lp.objective())};
  proven.bound = proven.proof.bound(lp.columns());
  if (proven.bound > -infinity) return proven;

  const std::vector<LpTerm> objective = lp.objective();
  lp.set_objective(tilted(lp));
  if (lp.solve() == LpStatus::Optimal) proven.proof = dual_proof(lp, objective);
  proven.bound = proven.proof.bound(lp.columns());
  lp.set_objective(objective);
  if (lp.solve() != LpStatus::Optimal) proven.status = LpStatus::Failed;
  return proven;
}

}  // namespace cota
