#include "views/classic/classic_views.hpp"

#include <map>

#include "views/classic/method_view.hpp"

#include "views/structure/structure_views.hpp"

namespace cota::gui {

namespace {

std::vector<ViewKind> pictures_of(const Method& method) {
  static const std::map<std::string_view, View* (*)(State&)> own = {
      {"interval", make_cluster_view},
      {"smith-pantelides", make_form_view},
      {"branch-and-reduce", make_reduction_view},
      {"igor", make_planes_view},
      {"rigor", make_planes_view},
      {"alpha-bb", make_alpha_view},
      {"rlt", make_rlt_view}};
  std::vector<ViewKind> kinds = views_of(method.family);
  adapt_to(method.structure, kinds);
  const auto found = own.find(method.name);
  if (found == own.end()) return kinds;
  for (ViewKind& kind : kinds) {
    kind.column = kind.name == "estimator" ? 1 : 0;
    kind.height = kind.name == "region" ? 62 : 38;
    kind.chosen = kind.name != "bounds";
  }
  kinds.insert(kinds.begin() + 1, {method.family, "method", QT_TRANSLATE_NOOP("Views", "Method"), 1,
                                   62, found->second});
  return kinds;
}

}  // namespace

std::vector<ViewKind> views_of(const Method& method) {
  std::vector<ViewKind> kinds = pictures_of(method);
  kinds.push_back(model_view(method.family));
  return kinds;
}

}  // namespace cota::gui
