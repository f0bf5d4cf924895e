#pragma once

#include <string>

#include "cota/model.hpp"

namespace cota {

/// The contents of an `.nl` file, and of the `.col` and `.row` files that hold its names.
struct NlFiles {
  std::string nl;
  std::string col;
  std::string row;
};

/// Constraints keep their order. So do variables, unless there are integers, which the format
/// knows only by their place.
NlFiles write_nl(const Model& model);

}  // namespace cota
