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

/// Sets a finished subtree as close to the right of its elder siblings as their facing edges allow.
/// `family` outlines those siblings, with columns counted from the eldest.
void set_beside(std::vector<Outline>& outlines, Outline& family, int child) {
  Link a = family.right;
  Link b{child, 0};
  double column = 0;
  while (a.node != none && b.node != none) {
    column = std::max(column, a.shift - b.shift + 1);
    a = then(a, outlines[a.node].right);
    b = then(b, outlines[b.node].left);
  }
  family.right = {child, column};
  const Link lowest_right = then(family.right, outlines[child].lowest_right);
  if (a.node != none) {
    outlines[lowest_right.node].right = {a.node, a.shift - lowest_right.shift};
    return;
  }
  family.lowest_right = lowest_right;
  if (b.node != none) {
    const Link end = family.lowest_left;
    outlines[end.node].left = {b.node, column + b.shift - end.shift};
    family.lowest_left = then(family.right, outlines[child].lowest_left);
  }
}

/// Gives each child its column relative to the parent, which goes over the middle of them.
Outline join(std::vector<Outline>& outlines, std::vector<TreePlace>& places, int first, int count) {
  Outline family{{first, 0}, {first, 0}, outlines[first].lowest_left, outlines[first].lowest_right};
  for (int child = first + 1; child < first + count; ++child) {
    set_beside(outlines, family, child);
    places[child].column = family.right.shift;
  }
  const double middle = family.right.shift / 2;
  for (int child = first; child < first + count; ++child) places[child].column -= middle;
  for (Link* link : {&family.left, &family.right, &family.lowest_left, &family.lowest_right}) {
    link->shift -= middle;
  }
  return family;
}

int index_of(NodeId node) { return static_cast<int>(number(node)) - 1; }

}  // namespace

// Children are numbered after their parents, so loops over the numbers do the work of recursion.
std::vector<TreePlace> tree_layout(const SearchHistory& history, std::size_t step) {
  const int count = static_cast<int>(history.nodes_at(step));
  std::vector<int> parents(count);
  std::vector<Outline> outlines(count);
  std::vector<TreePlace> places(count);
  for (int i = count - 1; i >= 0; --i) {
    const NodeRecord& record = history[NodeId{i + 1}];
    parents[i] = index_of(record.parent.value_or(root_node));
    const int children = record.children_at(step);
    outlines[i] = children == 0 ? Outline{.lowest_left = {i, 0}, .lowest_right = {i, 0}}
                                : join(outlines, places, index_of(record.first_child), children);
  }
  for (int i = 1; i < count; ++i) {
    const double column = places[parents[i]].column + places[i].column;
    const int row = places[parents[i]].row + 1;
    places[i] = {column, row, column, row};
  }
  for (int i = count - 1; i > 0; --i) {
    TreePlace& parent = places[parents[i]];
    parent.columns = hull(parent.columns, places[i].columns);
    parent.last_row = std::max(parent.last_row, places[i].last_row);
  }
  return places;
}

}  // namespace cota::scene
