#pragma once

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "cota/result.hpp"
#include "search/node.hpp"

// A tree method is a choice of these four parts, handed to the one search loop.

namespace cota {

class Visit;

/// Bounds a node from below.
class Relaxation {
 public:
  virtual ~Relaxation() = default;

  /// Of each column: its range before any search, and whether it is a whole number.
  virtual const Box& root_ranges() const = 0;
  virtual const std::vector<bool>& integer() const = 0;
  /// The model's variables that the relaxation improves with when they are split.
  virtual const std::vector<std::size_t>& nonlinear_variables() const = 0;

  /// Called before each estimate, for work that offers points or tells steps.
  virtual void prepare(Visit& /*visit*/) {}

  /// It need not go on once the bound reaches `cutoff`.
  virtual Estimate estimate(Node& node, double cutoff) = 0;

  /// For each column, how much of the estimate's error it is to blame for; 0 if it should not be
  /// split.
  virtual std::vector<double> blame(const Node& node, const Estimate& estimate) = 0;

  /// A quick bound on a would-be child of the node that was estimated last.
  virtual double preview(Node&& child, double /*cutoff*/) { return child.bound; }

  /// Splits that would take a pole, a jump or a kink out of the node's interior.
  virtual std::vector<Split> singular_splits(const Node& /*node*/) const { return {}; }

  /// Roughly how many arithmetic operations it has taken so far, so that heuristics can keep to a
  /// share of that. It is a count and not a time, so that runs repeat.
  virtual double effort() const { return 0; }

  /// Steps of its own: how it rewrote the model, as the root is taken up, and how it came by its
  /// last estimate. They are asked for only while someone watches.
  virtual void tell_reformulation(Visit& /*visit*/) const {}
  virtual void tell_construction(Visit& /*visit*/) const {}

  /// The rest serve the observer, and speak of the last estimate.
  virtual std::shared_ptr<const LinearRelaxation> snapshot() const { return nullptr; }
  virtual std::vector<std::size_t> binding_constraints() const { return {}; }
  /// For a column that is not one of the model's variables.
  virtual std::string describe(std::size_t /*column*/) const { return {}; }
  virtual std::vector<Statistic> statistics() const { return {}; }
};

/// Shrinks a node without losing a point that the search still wants.
class Tightener {
 public:
  virtual ~Tightener() = default;
  virtual Tightened::Cause cause() const = 0;
  /// Returns why the node can close, if nothing is left of it.
  virtual std::optional<Closed> tighten(Visit& visit) = 0;
};

/// Looks for good feasible points, and offers them to the visit.
class Heuristic {
 public:
  virtual ~Heuristic() = default;
  virtual void look(Visit& visit) = 0;
};

class BranchingRule {
 public:
  virtual ~BranchingRule() = default;
  /// Told of each node's first estimate.
  virtual void learn(const Node& /*node*/, const Estimate& /*estimate*/) {}
  /// None if the node is too small to split.
  virtual std::optional<Split> choose(Visit& visit) = 0;
};

struct Strategy {
  std::unique_ptr<Relaxation> relaxation;
  std::vector<std::unique_ptr<Tightener>> before_relaxing;
  std::vector<std::unique_ptr<Tightener>> after_relaxing;
  std::vector<std::unique_ptr<Heuristic>> heuristics;
  std::unique_ptr<BranchingRule> rule;
};

struct ModelFunctions;

/// Called once on each thread, with that thread's own copy of the model's functions.
using StrategyMaker = std::function<Strategy(const ModelFunctions&)>;

}  // namespace cota
