#include "model/relaxed_model.hpp"

#include <algorithm>
#include <cmath>

#include "model/notation.hpp"

namespace cota {
namespace {

using Sum = std::vector<LinearRelaxation::Term>;

bool is_finite(const Sum& sum) {
  return std::all_of(sum.begin(), sum.end(),
                     [](const auto& term) { return std::isfinite(term.coefficient); });
}

Expr expression_of(const Sum& sum, double constant, ExprGraph& graph) {
  std::optional<Expr> total;
  const auto add = [&](double number, std::optional<Expr> factor) {
    if (number == 0) return;
    const double shown = total ? std::abs(number) : number;
    Expr term = graph.constant(shown);
    if (factor) {
      term = shown == 1    ? *factor
             : shown == -1 ? graph.apply(Op::Negate, *factor)
                           : graph.apply(Op::Multiply, term, *factor);
    }
    total = total ? graph.apply(number < 0 ? Op::Subtract : Op::Add, *total, term) : term;
  };
  for (const auto& term : sum) add(term.coefficient, graph.variable(term.column));
  add(constant, std::nullopt);
  return total.value_or(graph.constant(0));
}

}  // namespace

Model relaxed_model(const LinearRelaxation& relaxation, const Model& model) {
  Model relaxed;
  relaxed.graph = model.graph;
  relaxed.sense = model.sense;
  for (std::size_t c = 0; c < relaxation.columns.size(); ++c) {
    relaxed.variables.push_back({column_name(model, c), relaxation.columns[c]});
  }
  relaxed.objective =
      is_finite(relaxation.objective) && std::isfinite(relaxation.objective_constant)
          ? expression_of(relaxation.objective, relaxation.objective_constant, relaxed.graph)
          : relaxed.graph.constant(0);
  for (const LinearRelaxation::Row& row : relaxation.rows) {
    if (!is_finite(row.terms) || row.sides == Interval::whole()) continue;
    relaxed.constraints.push_back(
        {.body = expression_of(row.terms, 0, relaxed.graph), .sides = row.sides});
  }
  return relaxed;
}

}  // namespace cota
