#pragma once

#include <string>

#include "cota/model.hpp"

namespace cota {

/// A text that reads back with the same variables, constraints and values, in the same order.
/// Names that the language cannot spell are respelt: `flow[1,2]` becomes `flow_1_2`.
std::string write_cota(const Model& model);

}  // namespace cota
