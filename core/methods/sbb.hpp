#pragma once

#include "methods/method.hpp"

namespace cota {

/// Spatial branch and bound on McCormick relaxations.
Method sbb_method();

}  // namespace cota
