#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "cota/tree_steps.hpp"

namespace cota {

struct WarmStart;

// Inside the search everything is a minimisation, and a bound is a lower bound.

/// How to split a node in two.
struct Split {
  std::size_t column = 0;
  Interval below;
  Interval above;
  Branched::Reason reason = Branched::Reason::Widest;
  double bound_below = -infinity;  ///< What the rule has proven about each child while choosing.
  double bound_above = -infinity;
};

/// The split that made a node, so that a rule can learn what it gained.
struct Origin {
  std::size_t column = 0;
  bool above = false;
  double parent_bound = 0;
  double parent_width = 0;
  std::optional<double> relaxed_value;
};

struct Node {
  NodeId id{1};
  std::optional<NodeId> parent;
  int depth = 0;
  /// The model's variables first, then any further columns of the relaxation.
  Box ranges;
  double bound = -infinity;
  /// The columns whose ranges have changed since they were last propagated.
  std::vector<std::size_t> moved;
  /// Whether a subexpression was split on the way here, so that the region is less than the box.
  bool is_part_of_box = false;
  std::optional<Origin> origin;
  std::shared_ptr<const WarmStart> warm_start;
};

/// What a relaxation found on a node.
struct Estimate {
  double bound = -infinity;  ///< Proven. Plus infinity if the relaxation is infeasible.
  Point point;               ///< A value for each column; empty if there is no solution.
};

}  // namespace cota
