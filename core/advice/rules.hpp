#pragma once

#include <optional>
#include <vector>

#include "advice/advice.hpp"

namespace cota::rules {

/// The objective, which has no sides, or a constraint.
struct Statement {
  Expr body{};
  std::optional<Interval> sides;
  Position position;
};

std::vector<Statement> statements_of(const Model& model);

// Each rule adds what it has to say.
void missing_bounds(const Model& model, std::vector<Advice>& found);
void divisions(const Model& model, std::vector<Advice>& found);
void domains(const Model& model, std::vector<Advice>& found);
void scaling(const Model& model, std::vector<Advice>& found);
void structure(const Model& model, std::vector<Advice>& found);
void default_start(const Model& model, std::vector<Advice>& found);

}  // namespace cota::rules
