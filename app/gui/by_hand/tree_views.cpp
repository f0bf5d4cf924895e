#include "by_hand/tree_views.hpp"

namespace cota::gui {

View::Title UserTreeView::title() const {
  const by_hand::Game* game = play_.game();
  if (game == nullptr || game->nodes_by_solver() == 0)
    return {tr("Your tree"), TreeView::title().detail};
  return {tr("Your tree"),
          tr("%1 nodes, %2 of them by the solver").arg(game->nodes()).arg(game->nodes_by_solver())};
}

std::set<NodeId> UserTreeView::emptied() const {
  std::set<NodeId> nodes;
  if (play_.game() == nullptr) return nodes;
  for (const auto& [id, open] : play_.game()->open_nodes()) {
    if (open.emptied) nodes.insert(id);
  }
  return nodes;
}

View::Title SolverTreeView::title() const {
  return {tr("The solver's tree"), TreeView::title().detail};
}

}  // namespace cota::gui
