#pragma once

#include <optional>

#include "cota/model.hpp"

namespace cota::benchmark {

/// The points that NLopt's SLSQP evaluates until one passes the KKT test that stops our own
/// methods. None if it never gets there, or if NLopt is not installed.
std::optional<double> slsqp_evaluations(const Model& model, const Point& start);

}  // namespace cota::benchmark
