#include "views/structure/structure_views.hpp"

#include <algorithm>

#include "views/structure/demand_view.hpp"
#include "views/structure/network_view.hpp"
#include "views/structure/plans_view.hpp"
#include "views/structure/polygon_view.hpp"
#include "views/structure/ranking_view.hpp"
#include "views/structure/reformulation_view.hpp"
#include "views/structure/terms_view.hpp"
#include "views/structure/value_view.hpp"

namespace cota::gui {
namespace {

/// A row with no maker keeps the plain view of its name, in a new place.
std::vector<ViewKind> rows_for(Structure structure) {
  constexpr Family tree = Family::Tree;
  // clang-format off
  switch (structure) {
    case Structure::Biconvex: return {
      {tree, "estimator",     QT_TRANSLATE_NOOP("Views", "Value function"), 0, 71, make_view<ValueView>},
      {tree, "region",        nullptr,                                      1, 58},
      {tree, "tree",          nullptr,                                      1, 42},
      {tree, "bounds",        nullptr,                                      0, 29}};
    case Structure::Reformulated: return {
      {tree, "region",        QT_TRANSLATE_NOOP("Views", "Region"),         0, 76, make_view<LineRegionView>},
      {tree, "estimator",     QT_TRANSLATE_NOOP("Views", "Secants"),        1, 47, make_view<TermsView>},
      {tree, "demand",        QT_TRANSLATE_NOOP("Views", "Demand"),         1, 19, make_view<DemandView>},
      {tree, "tree",          nullptr,                                      1, 34},
      {tree, "reformulation", QT_TRANSLATE_NOOP("Views", "Reformulation"),  0, 24, make_view<ReformulationView>},
      {tree, "bounds",        nullptr,                                      0, 29, nullptr, false}};
    case Structure::Polytope: return {
      {tree, "region",        QT_TRANSLATE_NOOP("Views", "Region"),         0, 71, make_view<PolytopeView>},
      {tree, "estimator",     QT_TRANSLATE_NOOP("Views", "Secants"),        1, 37, make_view<TermsView>},
      {tree, "ranking",       QT_TRANSLATE_NOOP("Views", "Vertices"),       1, 32, make_view<RankingView>},
      {tree, "tree",          nullptr,                                      1, 31},
      {tree, "bounds",        nullptr,                                      0, 29, nullptr, false}};
    case Structure::Separable: return {
      {tree, "region",        QT_TRANSLATE_NOOP("Views", "Region"),         0, 71, make_view<PolytopeView>},
      {tree, "estimator",     QT_TRANSLATE_NOOP("Views", "Secants"),        1, 54, make_view<TermsView>},
      {tree, "tree",          nullptr,                                      1, 46},
      {tree, "bounds",        nullptr,                                      0, 29}};
    case Structure::Network: return {
      {tree, "region",        QT_TRANSLATE_NOOP("Views", "Network"),        0, 66, make_view<NetworkView>},
      {tree, "estimator",     QT_TRANSLATE_NOOP("Views", "Secants"),        1, 60, make_view<TermsView>},
      {tree, "tree",          nullptr,                                      1, 40},
      {tree, "plans",         QT_TRANSLATE_NOOP("Views", "Plans"),          0, 34, make_view<PlansView>},
      {tree, "bounds",        nullptr,                                      0, 29, nullptr, false}};
    case Structure::Any: break;
  }
  // clang-format on
  return {};
}

}  // namespace

void adapt_to(Structure structure, std::vector<ViewKind>& views) {
  std::vector<ViewKind> rows = rows_for(structure);
  if (rows.empty()) return;
  for (ViewKind& row : rows) {
    if (row.make != nullptr) continue;
    const auto plain = std::find_if(views.begin(), views.end(),
                                    [&](const ViewKind& kind) { return kind.name == row.name; });
    row.label = plain->label;
    row.make = plain->make;
  }
  views = std::move(rows);
}

}  // namespace cota::gui
