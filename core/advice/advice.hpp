#pragma once

#include <string_view>
#include <vector>

#include "cota/model.hpp"

namespace cota {

/// A way to write a correct model so that methods find it easier.
struct Advice {
  enum class Kind { Bounds, Division, Domain, Scaling, Structure, Start };
  Kind kind = Kind::Bounds;
  Diagnostic note;  ///< With a position, but no file.
};

std::string_view to_string(Advice::Kind kind);

/// In the order of the model's text.
std::vector<Advice> advise(const Model& model);

}  // namespace cota
