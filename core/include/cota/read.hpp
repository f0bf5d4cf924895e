#pragma once

#include <filesystem>
#include <string_view>

#include "cota/model.hpp"

namespace cota {

/// Reads a model, in the format that the file's ending names. Throws InputError.
Model read_model(const std::filesystem::path& file);

/// Reads a model in the `.cota` language; `file` only names it in errors. Throws InputError.
Model parse_model(std::string_view text, std::string_view file = "model");

}  // namespace cota
