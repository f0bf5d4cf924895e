#pragma once

#include "search/strategy.hpp"
#include "search/tree.hpp"

namespace cota {

/// The node that holds the whole problem.
Node make_root(const Model& model, const Relaxation& relaxation);

/// Branch and bound, with whatever parts `make_strategy` puts together.
Result search(const Model& model, const Options& options, SearchSettings settings,
              const StrategyMaker& make_strategy, Watch& watch);

}  // namespace cota
