#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cota/interval.hpp"

// AMPL's solver library, behind a wall that keeps its many macros out of the tests.

namespace cota::asl {

struct Evaluation {
  Box bounds;
  Box sides;
  int integers = 0;
  bool maximises = false;
  std::vector<std::optional<double>> values;  ///< The objective, then each constraint.
  Point gradient;                             ///< The objective's. Empty if it is undefined.
};

Evaluation evaluate(const std::string& stub, Point x);

/// Reads STUB.nl, and has the library write it again.
void rewrite(const std::string& stub, const std::string& new_stub, bool binary);

struct Answer {
  std::string message;
  Point x;
  std::vector<double> duals;
  int code = -1;
};

/// Reads STUB.sol, for STUB.nl.
Answer read_answer(const std::string& stub);

/// Has the library write STUB.sol, with no point.
void write_answer(const std::string& stub, const std::string& message, int code);

}  // namespace cota::asl
