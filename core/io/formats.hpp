#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "io/language/cota_reader.hpp"
#include "io/source.hpp"

namespace cota {

enum class Format { Cota, Nl, Gams, Ampl };

/// By the file's ending, in any case: `.cota`, `.nl`, `.gms` or `.mod`.
std::optional<Format> format_of(const std::filesystem::path& file);

/// `read_model` with its warnings. A file of no known ending is read as `.cota`. Throws InputError.
Reading load_model(const std::filesystem::path& file);

/// The model in the `.cota` language: as it was typed, or else translated.
std::string cota_text(const Reading& reading);

/// Writes `.cota`, or `.nl` with its `.col` and `.row`. Throws InputError, and then leaves the old
/// files as they were.
void save_model(const Model& model, const std::filesystem::path& file);

}  // namespace cota
