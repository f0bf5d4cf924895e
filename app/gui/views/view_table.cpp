#include "views/view_table.hpp"

#include "fitting/fit_view.hpp"
#include "views/bounds_view.hpp"
#include "views/estimator_view.hpp"
#include "views/search_region_view.hpp"
#include "views/tree_view.hpp"

namespace cota::gui {

std::vector<ViewKind> views_of(Family family) {
  // clang-format off
  std::vector<ViewKind> table{
      {Family::Tree, "region",    QT_TRANSLATE_NOOP("Views", "Region"),    0, 71, make_view<SearchRegionView>},
      {Family::Tree, "estimator", QT_TRANSLATE_NOOP("Views", "Estimator"), 1, 54, make_view<EstimatorView>},
      {Family::Tree, "tree",      QT_TRANSLATE_NOOP("Views", "Tree"),      1, 46, make_view<TreeView>},
      {Family::Tree, "bounds",    QT_TRANSLATE_NOOP("Views", "Bounds"),    0, 29, make_view<BoundsView>},
      {Family::Fit,  "region",    QT_TRANSLATE_NOOP("Views", "Samples"),   0, 1,  make_samples_view},
      {Family::Fit,  "estimator", QT_TRANSLATE_NOOP("Views", "Fit"),       1, 66, make_fit_surface_view},
      {Family::Fit,  "bounds",    QT_TRANSLATE_NOOP("Views", "Residual"),  1, 34, make_residual_view},
  };
  // clang-format on
  std::erase_if(table, [family](const ViewKind& kind) { return kind.family != family; });
  if (table.empty()) {
    table.push_back(
        {family, "region", QT_TRANSLATE_NOOP("Views", "Region"), 0, 1, make_view<RegionView>});
  }
  return table;
}

}  // namespace cota::gui
