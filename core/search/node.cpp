#include "search/node.hpp"

#include <algorithm>

namespace cota {

std::vector<HalfPlane> Node::visible_half_planes(std::size_t variables) const {
  const auto is_variable = [variables](const auto& term) { return term.column < variables; };
  std::vector<HalfPlane> visible;
  for (const auto& side : half_planes) {
    if (std::all_of(side->terms.begin(), side->terms.end(), is_variable)) visible.push_back(*side);
  }
  return visible;
}

}  // namespace cota
