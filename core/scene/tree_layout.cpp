#include "scene/tree_layout.hpp"

#include <algorithm>

#include "numeric/interval.hpp"

namespace cota::scene {
namespace {

constexpr int none = -1;

/// A node, and its column relative to some other node.
struct Link {
  int node = none;
  double shift = 0;
};

struct Outline {
  /// The next node down the subtree's left and right edge. From a leaf it is a thread to a
  /// neighbouring subtree that goes deeper.
  Link left;
  Link right;
  /// The two ends of the subtree's deepest row.
  Link lowest_left;
  Link lowest_right;
};

Link then(Link first, Link second) { return {second.node, first.shift + second.shift}; }

/// Sets two finished subtrees as close together as their facing edges allow.
void join(std::vector<Outline>& outlines, int parent, int left, int right) {
  Link a{left, 0};
  Link b{right, 0};
  double distance = 1;
  while (a.node != none && b.node != none) {
    distance = std::max(distance, a.shift - b.shift + 1);
    a = then(a, outlines[a.node].right);
    b = then(b, outlines[b.node].left);
  }
  Outline& joined = outlines[parent];
  joined.left = {left, -distance / 2};
  joined.right = {right, distance / 2};
  joined.lowest_left = then(joined.left, outlines[left].lowest_left);
  joined.lowest_right = then(joined.right, outlines[right].lowest_right);
  if (a.node != none) {
    const Link end = joined.lowest_right;
    outlines[end.node].right = {a.node, joined.left.shift + a.shift - end.shift};
    joined.lowest_right = then(joined.left, outlines[left].lowest_right);
  } else if (b.node != none) {
    const Link end = joined.lowest_left;
    outlines[end.node].left = {b.node, joined.right.shift + b.shift - end.shift};
    joined.lowest_left = then(joined.right, outlines[right].lowest_left);
  }
}

}  // namespace

// Children are numbered after their parents, so loops over the numbers do the work of recursion.
std::vector<TreePlace> tree_layout(const SearchHistory& history, std::size_t step) {
  const int count = static_cast<int>(history.nodes_at(step));
  std::vector<int> first_child(count, none);
  std::vector<Outline> outlines(count);
  for (int i = count - 1; i >= 0; --i) {
    const NodeRecord& record = history[NodeId{i + 1}];
    if (record.below && record.ended <= step) {
      first_child[i] = static_cast<int>(number(*record.below)) - 1;
      join(outlines, i, first_child[i], first_child[i] + 1);
    } else {
      outlines[i].lowest_left = outlines[i].lowest_right = {i, 0};
    }
  }
  std::vector<TreePlace> places(count);
  for (int i = 0; i < count; ++i) {
    if (first_child[i] == none) continue;
    for (const Link child : {outlines[i].left, outlines[i].right}) {
      places[child.node] = {.column = places[i].column + child.shift, .row = places[i].row + 1};
    }
  }
  for (int i = count - 1; i >= 0; --i) {
    TreePlace& place = places[i];
    place.columns = place.column;
    place.last_row = place.row;
    if (first_child[i] == none) continue;
    const TreePlace& left = places[first_child[i]];
    const TreePlace& right = places[first_child[i] + 1];
    place.columns = hull(left.columns, right.columns);
    place.last_row = std::max(left.last_row, right.last_row);
  }
  return places;
}

}  // namespace cota::scene
