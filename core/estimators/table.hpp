#pragma once

#include <string>
#include <string_view>

#include "cota/options.hpp"
#include "estimators/estimator.hpp"

namespace cota {

/// Why an estimator does not apply, if it does not.
using Refusal = std::optional<std::string>;

/// A row of the table of estimators.
struct EstimatorKind {
  std::string_view name;
  std::string_view summary;
  /// Whether it needs a finite box with no pole in it.
  bool needs_bounds = true;
  /// Any further reason. It is cheap, and may be null.
  Refusal (*refusal)(const Subject&) = nullptr;
  /// Only for a subject that is not refused.
  std::unique_ptr<Estimator> (*make)(const Subject&, const EstimatorSettings&) = nullptr;
};

const std::vector<EstimatorKind>& estimator_kinds();

/// Throws InputError, which lists the estimators, if there is none of that name.
const EstimatorKind& estimator_named(std::string_view name);

/// The reason, and as the mend the estimators that do apply.
std::optional<Diagnostic> refusal_of(const EstimatorKind& kind, const Subject& subject);

/// The reason alone, which is quicker.
Refusal reason_against(const EstimatorKind& kind, const Subject& subject);

/// Throws InputError with the refusal.
std::unique_ptr<Estimator> make_estimator(const EstimatorKind& kind, const Subject& subject,
                                          const EstimatorSettings& settings = {});

/// From `--set`. Throws InputError for a key that this estimator lacks, or a wrong value.
EstimatorSettings estimator_settings(const EstimatorKind& kind,
                                     const std::vector<Setting>& settings, const Model& model);

// Each is in the file of its name.
EstimatorKind interval_estimator();
EstimatorKind mccormick_estimator();
EstimatorKind envelope_estimator();
EstimatorKind alpha_bb_estimator();
EstimatorKind natural_estimator();
EstimatorKind mean_value_estimator();
EstimatorKind separable_estimator();
EstimatorKind quesada_grossmann_estimator();
EstimatorKind maranas_floudas_estimator();
EstimatorKind zamora_grossmann_estimator();
EstimatorKind rlt_estimator();
EstimatorKind piecewise_mccormick_estimator();

}  // namespace cota
