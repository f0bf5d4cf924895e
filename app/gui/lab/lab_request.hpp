#pragma once

#include <optional>
#include <string>
#include <vector>

#include "estimators/table.hpp"

namespace cota::gui {

class LabState;

/// What the command line asks of the lab. With no estimator, the lab is not opened.
struct LabRequest {
  std::vector<const EstimatorKind*> kinds;
  std::optional<std::size_t> constraint;  ///< Counted from 1; 0 is the objective.
  std::optional<double> alpha;
  std::optional<std::size_t> planes;
  std::string split;  ///< A variable's name.
  bool one_side = false;
};

/// Throws InputError for what the model lacks, and for an estimator that does not apply.
void apply(const LabRequest& request, LabState& lab);

}  // namespace cota::gui
