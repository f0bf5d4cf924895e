#pragma once

#include <vector>

#include "cota/model.hpp"

namespace cota {

/// For each node of the graph, whether a writer should give it a name. Written out in full, a
/// graph that shares its parts can be exponentially long, or nested too deeply to be read back.
std::vector<bool> parts_to_name(const Model& model, int deepest);

}  // namespace cota
