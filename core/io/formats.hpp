#pragma once

#include <filesystem>
#include <optional>
#include <string_view>

#include "io/language/cota_reader.hpp"
#include "io/source.hpp"

namespace cota {

enum class Format { Cota, Nl };

/// By the file's ending, in any case.
std::optional<Format> format_of(const std::filesystem::path& file);

/// `read_model` with its warnings. A file of no known ending is read as `.cota`. Throws InputError.
Reading load_model(const std::filesystem::path& file);

/// The model in the `.cota` language: as it was typed, or else translated.
std::string cota_text(const Reading& reading);

}  // namespace cota
