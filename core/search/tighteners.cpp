#include "search/tighteners.hpp"

#include <algorithm>
#include <cmath>

#include "numeric/interval.hpp"
#include "search/visit.hpp"
#include "tighten/lp_tightening.hpp"
#include "tighten/monotonicity.hpp"

namespace cota {
namespace {

using Cause = Tightened::Cause;

/// Halvings of a range for each LP, at which tightening by LPs is as good as splitting.
constexpr double fair_yield = 0.25;
constexpr std::size_t most_lp_columns = 400;

/// A strip thinner than this share of its range would be a step with nothing to see.
constexpr double thinnest_strip = 0.04;

/// Puts the variables' ranges back if none has lost a strip worth seeing.
void undo_if_slight(const Box& before, Node& node) {
  for (std::size_t j = 0; j < before.size(); ++j) {
    const bool slight =
        before[j].finite() && node.ranges[j].width() > (1 - thinnest_strip) * before[j].width();
    if (before[j] != node.ranges[j] && !slight) return;
  }
  std::copy(before.begin(), before.end(), node.ranges.begin());
}

void note_moves(const Box& before, Node& node) {
  for (std::size_t c = 0; c < before.size(); ++c) {
    if (before[c] != node.ranges[c]) node.moved.push_back(c);
  }
}

class ConstraintPropagation final : public Tightener {
 public:
  ConstraintPropagation(Propagation& propagation, bool kept)
      : propagation_(propagation), kept_(kept) {}
  Cause cause() const override { return Cause::Propagation; }

  std::optional<Closed> tighten(Visit& visit) override {
    Node& node = visit.node;
    const bool inherits = node.is_part_of_box || (kept_ && (node.depth > 0 || visit.round > 0));
    const Box before = kept_ ? Box() : visit.box();
    const Box& root = visit.relaxation().root_ranges();
    for (std::size_t c = 0; c < root.size() && !inherits; ++c) {
      const bool is_variable = c < visit.tree.model().variables.size();
      node.ranges[c] = is_variable ? intersect(node.ranges[c], root[c]) : root[c];
    }
    const bool feasible =
        inherits ? propagation_.run(node.ranges, node.moved) : propagation_.run(node.ranges);
    node.moved.clear();
    if (feasible) {
      undo_if_slight(before, node);
      return std::nullopt;
    }
    // Inherited ranges may owe something to the incumbent.
    if (inherits && visit.tree.incumbent() < infinity) return Closed{Closed::Reason::NoImprovement};
    Closed why{Closed::Reason::EmptyByIntervals};
    if (const auto broken = propagation_.broken_constraint()) why.constraints = {*broken};
    return why;
  }

 private:
  Propagation& propagation_;
  bool kept_;
};

class CutoffPropagation final : public Tightener {
 public:
  CutoffPropagation(Propagation& propagation, bool kept) : propagation_(propagation), kept_(kept) {}
  Cause cause() const override { return Cause::Cutoff; }

  std::optional<Closed> tighten(Visit& visit) override {
    const double cutoff = visit.cutoff();
    if (cutoff == infinity) return std::nullopt;
    const Box before = kept_ ? Box() : visit.box();
    if (!propagation_.run(visit.node.ranges, {}, cutoff))
      return Closed{Closed::Reason::NoImprovement};
    undo_if_slight(before, visit.node);
    return std::nullopt;
  }

 private:
  Propagation& propagation_;
  bool kept_;
};

class ReducedCostTightening final : public Tightener {
 public:
  explicit ReducedCostTightening(McCormickRelaxation& relaxation) : relaxation_(relaxation) {}
  Cause cause() const override { return Cause::ReducedCost; }

  std::optional<Closed> tighten(Visit& visit) override {
    const ProvenLp& proven = relaxation_.proven();
    if (proven.status != LpStatus::Optimal || visit.cutoff() == infinity) return std::nullopt;
    const StandardForm& form = relaxation_.linearization().form();
    const double level = (visit.cutoff() - form.objective.constant).hi;
    const Box before = visit.node.ranges;
    if (!tighten_by_reduced_costs(proven.proof, level, form.integer, visit.node.ranges)) {
      return Closed{Closed::Reason::NoImprovement};
    }
    note_moves(before, visit.node);
    return std::nullopt;
  }

 private:
  McCormickRelaxation& relaxation_;
};

class TighteningByLps final : public Tightener {
 public:
  TighteningByLps(McCormickRelaxation& relaxation, LpTightening where)
      : relaxation_(relaxation), where_(where) {
    const StandardForm& form = relaxation.linearization().form();
    std::vector<bool> wanted(form.columns());
    for (const Definition& definition : form.definitions) {
      if (definition.is_linear()) continue;
      for (const std::size_t c : definition.operands()) {
        const auto* sum = form.formula_of<LinearForm>(c);
        const auto* applied = form.formula_of<Applied>(c);
        // A function of one column follows that column.
        const std::size_t leader = sum != nullptr && sum->terms.size() == 1 ? sum->terms[0].column
                                   : applied != nullptr                     ? applied->x
                                                                            : c;
        wanted[leader] = true;
      }
    }
    for (std::size_t c = 0; c < form.columns(); ++c) {
      if (wanted[c] && !(form.integer[c] && form.ranges[c].width() <= 1)) columns_.push_back(c);
    }
  }
  Cause cause() const override { return Cause::Lp; }

  std::optional<Closed> tighten(Visit& visit) override {
    if (relaxation_.proven().status == LpStatus::Failed || !is_due(visit)) return std::nullopt;
    Linearization& linearization = relaxation_.linearization();
    Node& node = visit.node;
    const Box before = node.ranges;
    std::vector<std::size_t> columns = columns_;
    for (std::size_t j = 0; j < linearization.form().variables && node.depth == 0; ++j) {
      if (!before[j].finite() && !std::binary_search(columns_.begin(), columns_.end(), j))
        columns.push_back(j);
    }
    columns.resize(std::min(columns.size(), most_lp_columns));
    const std::int64_t solves_before = linearization.lp().solves();
    linearization.set_cutoff(visit.cutoff());
    const bool feasible = tighten_by_lps(linearization.lp(), columns, linearization.form().integer,
                                         node.ranges, visit.tree.watch());
    linearization.set_cutoff(infinity);
    if (!feasible) {
      return Closed{visit.cutoff() < infinity ? Closed::Reason::NoImprovement
                                              : Closed::Reason::EmptyByRelaxation};
    }
    note_moves(before, node);
    reckon(before, node.ranges, linearization.lp().solves() - solves_before);
    return std::nullopt;
  }

 private:
  bool is_due(const Visit& visit) {
    if (visit.node.depth == 0 || where_ == LpTightening::Always) return true;
    if (where_ != LpTightening::Adaptive || visit.round > 0) return false;
    return --nodes_to_skip_ < 0;
  }

  /// Halving a range is worth about as much as a split, which costs a few LPs.
  void reckon(const Box& before, const Box& after, std::int64_t solves) {
    double halvings = 0;
    for (const std::size_t c : columns_) {
      if (before[c] != after[c] && after[c].finite()) {
        halvings += std::min(3.0, -std::log2(after[c].width() / before[c].width()));
      }
    }
    yield_ += 0.2 * (halvings / static_cast<double>(solves + 1) - yield_);
    nodes_to_skip_ = static_cast<int>(std::min(100.0, std::pow(fair_yield / (yield_ + 1e-9), 2)));
  }

  McCormickRelaxation& relaxation_;
  LpTightening where_;
  std::vector<std::size_t> columns_;
  double yield_ = 0.1;
  int nodes_to_skip_ = 0;
};

class MonotonicityTest final : public Tightener {
 public:
  explicit MonotonicityTest(const ModelFunctions& functions) : monotonicity_(functions) {}
  Cause cause() const override { return Cause::Monotonicity; }

  std::optional<Closed> tighten(Visit& visit) override {
    // On the way to the face a point could leave a region that is less than its box.
    if (!monotonicity_.applies() || visit.node.is_part_of_box) return std::nullopt;
    const Box before = visit.box();
    monotonicity_.tighten({visit.node.ranges.data(), before.size()});
    note_moves(before, visit.node);
    return std::nullopt;
  }

 private:
  Monotonicity monotonicity_;
};

}  // namespace

std::unique_ptr<Tightener> constraint_propagation(Propagation& propagation, bool kept) {
  return std::make_unique<ConstraintPropagation>(propagation, kept);
}

std::unique_ptr<Tightener> cutoff_propagation(Propagation& propagation, bool kept) {
  return std::make_unique<CutoffPropagation>(propagation, kept);
}

std::unique_ptr<Tightener> reduced_cost_tightening(McCormickRelaxation& relaxation) {
  return std::make_unique<ReducedCostTightening>(relaxation);
}

std::unique_ptr<Tightener> lp_tightening(McCormickRelaxation& relaxation, LpTightening where) {
  return std::make_unique<TighteningByLps>(relaxation, where);
}

std::unique_ptr<Tightener> monotonicity_test(const ModelFunctions& functions) {
  return std::make_unique<MonotonicityTest>(functions);
}

}  // namespace cota
