#include "estimators/table.hpp"

#include <algorithm>

#include "model/formula.hpp"
#include "model/parts.hpp"
#include "numeric/interval.hpp"
#include "support/option.hpp"
#include "support/phrase.hpp"

namespace cota {
namespace {

Refusal unbounded_part(const Subject& subject, const PartRanges& ranges, Expr part) {
  const ExprNode& node = subject.model.graph[part];
  const auto text = [&](Expr expr) { return formula(subject.model, expr); };
  if (node.op == Op::Variable && !(magnitude(ranges[part]) < 1e150)) {
    return phrase("it needs a finite box, and %1 has no finite bounds", text(part));
  }
  const bool reciprocal = node.op == Op::Power && ranges[node.right].lo < 0;
  if (node.op == Op::Divide || reciprocal) {
    const Expr below = reciprocal ? node.left : node.right;
    if (const Interval range = ranges[below]; range.contains(0)) {
      return phrase("the denominator %1 ranges over [%2, %3], which holds zero", text(below),
                    range.lo, range.hi);
    }
  }
  if (node.op == Op::Tan && may_hold_pole_of_tan(ranges[node.left])) {
    return phrase("%1 may have a pole in the box", text(part));
  }
  return std::nullopt;
}

void set_alpha(EstimatorSettings& settings, const std::string& value) {
  using Alpha = EstimatorSettings::Alpha;
  settings.alpha = value == "scaled"    ? Alpha::Scaled
                   : value == "uniform" ? Alpha::Uniform
                                        : Alpha::Given;
  if (settings.alpha != Alpha::Given) return;
  try {
    settings.given_alpha = RealOption("alpha", "", 0, 1e100, {0, 0}).parse(value);
  } catch (const InputError&) {
    throw InputError(phrase("alpha cannot be '%1'", value),
                     phrase("It is scaled, uniform, or a number of 0 or more."));
  }
}

std::size_t variable_named(const Model& model, const std::string& name) {
  for (std::size_t j = 0; j < model.variables.size(); ++j) {
    if (model.variables[j].name == name) return j;
  }
  throw InputError(phrase("the model has no variable '%1'", name));
}

}  // namespace

const std::vector<EstimatorKind>& estimator_kinds() {
  static const std::vector<EstimatorKind> table = {
      interval_estimator(),
      mccormick_estimator(),
      envelope_estimator(),
      alpha_bb_estimator(),
      natural_estimator(),
      mean_value_estimator(),
      separable_estimator(),
      quesada_grossmann_estimator(),
      maranas_floudas_estimator(),
      zamora_grossmann_estimator(),
      rlt_estimator(),
      piecewise_mccormick_estimator(),
  };
  return table;
}

const EstimatorKind& estimator_named(std::string_view name) {
  std::vector<std::string> names;
  for (const EstimatorKind& kind : estimator_kinds()) {
    if (kind.name == name) return kind;
    names.emplace_back(kind.name);
  }
  throw InputError(phrase("there is no estimator '%1'", name),
                   phrase("The estimators are %1.", listed(names)));
}

Refusal reason_against(const EstimatorKind& kind, const Subject& subject) {
  const PartRanges ranges(subject.model.graph, subject.expr, subject.box);
  for (const Expr part : ranges.parts()) {
    if (!ranges[part].empty()) continue;
    const std::string text = formula(subject.model, part);
    return subject.model.graph[part].op == Op::Variable
               ? phrase("the bounds of %1 leave it no value", text)
               : phrase("%1 is defined nowhere in the box", text);
  }
  if (kind.needs_bounds) {
    for (const Expr part : ranges.parts()) {
      if (Refusal reason = unbounded_part(subject, ranges, part)) return reason;
    }
  }
  return kind.refusal != nullptr ? kind.refusal(subject) : std::nullopt;
}

std::optional<Diagnostic> refusal_of(const EstimatorKind& kind, const Subject& subject) {
  const Refusal reason = reason_against(kind, subject);
  if (!reason) return std::nullopt;
  std::vector<std::string> others;
  for (const EstimatorKind& other : estimator_kinds()) {
    if (!reason_against(other, subject)) others.emplace_back(other.name);
  }
  return Diagnostic{.cause = phrase("%1 does not apply: %2", kind.name, *reason),
                    .mend = others.empty() ? phrase("No estimator applies. Change the bounds.")
                                           : phrase("Estimators that apply: %1.", listed(others))};
}

std::unique_ptr<Estimator> make_estimator(const EstimatorKind& kind, const Subject& subject,
                                          const EstimatorSettings& settings) {
  if (std::optional<Diagnostic> refusal = refusal_of(kind, subject)) throw InputError(*refusal);
  return kind.make(subject, settings);
}

EstimatorSettings estimator_settings(const EstimatorKind& kind,
                                     const std::vector<Setting>& settings, const Model& model) {
  const bool has_alpha = kind.make == alpha_bb_estimator().make;
  const bool has_slices = kind.make == piecewise_mccormick_estimator().make;
  EstimatorSettings found;
  for (const auto& [key, value] : settings) {
    if (has_alpha && key == "alpha") {
      set_alpha(found, value);
    } else if (has_slices && key == "slices") {
      found.slices =
          static_cast<std::size_t>(IntegerOption("slices", "", 1, 1'000'000, {4, 4}).parse(value));
    } else if (has_slices && key == "along") {
      found.sliced_variable = variable_named(model, value);
    } else {
      throw InputError(phrase("the estimator %1 has no option '%2'", kind.name, key),
                       has_alpha    ? phrase("Its option is alpha.")
                       : has_slices ? phrase("Its options are slices and along.")
                                    : phrase("It has no options."));
    }
  }
  return found;
}

}  // namespace cota
