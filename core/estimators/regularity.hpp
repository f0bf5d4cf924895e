#pragma once

#include "estimators/table.hpp"
#include "model/operation.hpp"

namespace cota {

/// Names the first part of the subject that is not proven to be as regular as `needed` on the box.
Refusal irregular_part(const Subject& subject, Regularity needed);

}  // namespace cota
