#pragma once

#include <filesystem>

#include "io/source.hpp"

namespace cota {

/// Takes names from the `.col` and `.row` files beside an `.nl` file, if there are any. One that
/// does not fit the model may be left from another, and gives a warning instead.
void read_nl_names(const std::filesystem::path& nl_file, std::size_t objectives, Reading& reading);

}  // namespace cota
