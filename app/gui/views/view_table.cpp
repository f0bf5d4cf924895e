#include "views/view_table.hpp"

#include "fitting/fit_view.hpp"
#include "views/bounds_view.hpp"
#include "views/estimator_view.hpp"
#include "views/local/basins_view.hpp"
#include "views/local/kkt_view.hpp"
#include "views/local/local_region_view.hpp"
#include "views/local/paths_view.hpp"
#include "views/local/progress_view.hpp"
#include "views/local/workings_view.hpp"
#include "views/model_view.hpp"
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

      {Family::Local, "region",   QT_TRANSLATE_NOOP("Views", "Region"),         0, 69, make_view<LocalRegionView>},
      {Family::Local, "kkt",      QT_TRANSLATE_NOOP("Views", "KKT conditions"), 1, 62, make_view<KktView>},
      {Family::Local, "workings", QT_TRANSLATE_NOOP("Views", "Workings"),       1, 38, make_view<WorkingsView>},
      {Family::Local, "bounds",   QT_TRANSLATE_NOOP("Views", "Progress"),       0, 31, make_view<ProgressView>},
      {Family::Local, "basins",   QT_TRANSLATE_NOOP("Views", "Basins"),         2, 50, make_view<BasinsView>, false},
      {Family::Local, "paths",    QT_TRANSLATE_NOOP("Views", "Several methods"), 2, 50, make_view<PathsView>, false},
  };
  // clang-format on
  std::erase_if(table, [family](const ViewKind& kind) { return kind.family != family; });
  if (table.empty()) {
    table.push_back(
        {family, "region", QT_TRANSLATE_NOOP("Views", "Region"), 0, 1, make_view<RegionView>});
  }
  return table;
}

ViewKind model_view(Family family) {
  return {family,        "model", QT_TRANSLATE_NOOP("Views", "Model"),
          in_the_margin, 1,       make_view<ModelView>,
          false};
}

}  // namespace cota::gui
