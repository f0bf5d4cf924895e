#include "lab/lab_request.hpp"

#include "lab/lab_state.hpp"
#include "support/phrase.hpp"

namespace cota::gui {
namespace {

scene::Experiment::Split split_of(const std::string& name, const LabState& lab) {
  const scene::Axes& axes = lab.experiment().axes;
  std::vector<std::string> names;
  for (const auto axis : {std::optional(axes.x), axes.y}) {
    if (!axis || *axis >= lab.model().variables.size()) continue;
    names.push_back(lab.model().variables[*axis].name);
    if (names.back() == name) return {.horizontal = *axis == axes.x};
  }
  throw InputError(phrase("'%1' is not an axis of the lab", name),
                   phrase("Its axes are %1.", listed(names)));
}

}  // namespace

void apply(const LabRequest& request, LabState& lab) {
  const Model& model = lab.model();
  if (request.constraint > model.constraints.size()) {
    throw InputError(phrase("there is no constraint %1", request.constraint.value_or(0)),
                     phrase("Bounds aside, the model has %1.", model.constraints.size()));
  }
  if (request.constraint) {
    const auto constraint =
        *request.constraint == 0 ? std::nullopt : std::optional(*request.constraint - 1);
    lab.study(constraint, scene::root_of(model, constraint));
  }
  // Whoever names an estimator means the model's own box, and no part that the lab chose.
  const Box box = lab.node() ? lab.home() : model.box();
  for (const EstimatorKind* kind : request.kinds) {
    if (auto refusal = refusal_of(*kind, {model, lab.experiment().expr, box}))
      throw InputError(*refusal);
  }
  while (!lab.experiment().kinds.empty()) lab.choose(*lab.experiment().kinds.front(), false);
  for (const EstimatorKind* kind : request.kinds) lab.choose(*kind, true);
  lab.change([&](scene::Experiment& experiment) {
    if (!request.split.empty()) experiment.split = split_of(request.split, lab);
    if (request.alpha) experiment.settings.alpha = EstimatorSettings::Alpha::Given;
    experiment.settings.given_alpha = request.alpha.value_or(0);
    experiment.both_sides = !request.one_side;
  });
  lab.draw_planes(request.planes.value_or(0));
}

}  // namespace cota::gui
