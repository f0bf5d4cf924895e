#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "cota/model.hpp"
#include "io/nl/header.hpp"

namespace cota {

/// A model as the `.nl` format wants it: each row in a nonlinear and a linear part, and the
/// variables in groups.
struct NlArrangement {
  struct Term {
    std::size_t variable = 0;
    double coefficient = 0;
  };
  struct Row {
    Expr nonlinear{};  ///< The constant 0 if there is no such part.
    /// One for each variable of the row, in either part. They add up in the order they were
    /// written.
    std::vector<Term> terms;
  };

  std::vector<Row> constraints;
  Row objective;
  std::vector<std::size_t> order;  ///< The model's variables, as the file lists them.
  std::vector<NlHeader::Group> groups;
};

/// A part is split off as linear only where that leaves every value as it was, to the last bit.
NlArrangement arrange_for_nl(const Model& model, Expr zero);

}  // namespace cota
