#pragma once

#include <memory>
#include <vector>

#include "search/strategy.hpp"

namespace cota {

/// Each rule splits a fractional integer before anything else, and falls back on the widest range.
std::unique_ptr<BranchingRule> widest_rule();
std::unique_ptr<BranchingRule> most_violated_rule();
/// Learns how much a split of each variable raises the bound, and tries those that it does not
/// know.
std::unique_ptr<BranchingRule> pseudocost_rule();

// The parts that rules share.

/// Of the integer variables that are not whole in the relaxed solution, the most fractional first.
std::vector<Split> fractional_splits(const Visit& visit);

/// Of the columns that the relaxation blames, the most blamed first.
struct BlamedSplit {
  Split split;
  double blame = 0;
};
std::vector<BlamedSplit> blamed_splits(Visit& visit);

/// What must be split before the relaxation can give a bound: a singularity, or an endless range.
std::optional<Split> urgent_split(const Visit& visit);

std::optional<Split> widest_split(const Visit& visit);

}  // namespace cota
