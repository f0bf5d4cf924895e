#pragma once

#include <cstddef>
#include <vector>

#include "scene/search_history.hpp"

namespace cota::scene {

/// Neighbours in a row are at least one column apart, and the root is at column 0 of row 0.
struct TreePlace {
  double column = 0;
  int row = 0;
  Interval columns;  ///< Of its subtree, so that a view can skip what is out of sight or tiny.
  int last_row = 0;
};

/// The tidy drawing of Reingold and Tilford, in linear time, of the tree as it stands after `step`.
/// Node n is at index n - 1.
std::vector<TreePlace> tree_layout(const SearchHistory& history, std::size_t step);

}  // namespace cota::scene
