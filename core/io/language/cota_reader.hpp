#pragma once

#include <string_view>

#include "io/source.hpp"

namespace cota {

/// Reads the `.cota` language, in any encoding. Throws InputError.
Reading parse_cota(std::string_view bytes, std::string_view file);

}  // namespace cota
