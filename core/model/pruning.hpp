#pragma once

#include "model/standard_form.hpp"

namespace cota {

/// Removes the columns that nothing uses and that restrict no domain, and renumbers the rest.
void drop_unused_columns(StandardForm& form);

}  // namespace cota
