#include "io/relaxation_writer.hpp"

#include <algorithm>
#include <cmath>

#include "io/language/cota_writer.hpp"
#include "lp/linear_program.hpp"
#include "model/model_functions.hpp"
#include "model/notation.hpp"
#include "model/relaxed_model.hpp"
#include "support/phrase.hpp"

namespace cota {
namespace {

/// The LP's least value, in the sense of a minimisation. None if it is infeasible or fails.
std::optional<double> least_value(const LinearRelaxation& relaxation, double sign) {
  const auto terms_of = [](const std::vector<LinearRelaxation::Term>& terms, double factor) {
    std::vector<LpTerm> converted;
    converted.reserve(terms.size());
    for (const auto& term : terms) converted.push_back({term.column, factor * term.coefficient});
    return converted;
  };
  LinearProgram lp(relaxation.columns);
  for (const LinearRelaxation::Row& row : relaxation.rows)
    lp.add_row(terms_of(row.terms, 1), row.sides);
  lp.set_objective(terms_of(relaxation.objective, sign));
  const LpStatus status = lp.solve();
  if (status == LpStatus::Unbounded) return -infinity;
  if (status != LpStatus::Optimal) return std::nullopt;
  return lp.value() + sign * relaxation.objective_constant;
}

/// Makes the objective a new variable, which is no better than the old one or than `bound`.
void hold_to(double bound, Sense sense, LinearRelaxation& relaxation) {
  const auto no_better_than = [sense](double value) {
    return sense == Sense::Minimize ? Interval(value, infinity) : Interval(-infinity, value);
  };
  LinearRelaxation::Row row{{{relaxation.columns.size(), 1}},
                            no_better_than(relaxation.objective_constant)};
  for (const auto& term : relaxation.objective)
    row.terms.push_back({term.column, -term.coefficient});
  relaxation.objective = {row.terms.front()};
  relaxation.objective_constant = 0;
  relaxation.rows.push_back(std::move(row));
  relaxation.columns.push_back(no_better_than(bound));
}

/// To six digits, and without the crumbs that outward rounding leaves of a zero.
double shortened(double number) {
  if (!std::isfinite(number) || std::abs(number) > 1e15) return number;
  if (std::abs(number) < 1e-12) return 0;
  const double places = 5 - std::floor(std::log10(std::abs(number)));
  const double scale = std::pow(10.0, std::max(0.0, places));
  return std::round(number * scale) / scale;
}

void shorten(LinearRelaxation& relaxation) {
  const auto in_range = [](Interval& range) { range = {shortened(range.lo), shortened(range.hi)}; };
  const auto in_sum = [](std::vector<LinearRelaxation::Term>& sum) {
    for (LinearRelaxation::Term& term : sum) term.coefficient = shortened(term.coefficient);
  };
  for (Interval& range : relaxation.columns) in_range(range);
  for (LinearRelaxation::Row& row : relaxation.rows) {
    in_sum(row.terms);
    in_range(row.sides);
  }
  in_sum(relaxation.objective);
  relaxation.objective_constant = shortened(relaxation.objective_constant);
}

std::string comment(std::string text) {
  std::replace_if(
      text.begin(), text.end(), [](char c) { return c == '\n' || c == '\r'; }, ' ');
  return "# " + text + "\n";
}

}  // namespace

std::string write_relaxation(const LinearRelaxation& relaxation, const Model& model, NodeId node,
                             std::optional<double> bound, Digits digits) {
  std::string head = comment(phrase("The relaxation of node %1", number(node)));
  head += comment(bound ? phrase("A linear program. The node's bound is %1.", readable(*bound, 7))
                        : phrase("A linear program, which gave the node no finite bound."));
  for (std::size_t k = 0; relaxation.meanings && k < relaxation.meanings->size(); ++k) {
    const std::string& meaning = (*relaxation.meanings)[k];
    if (meaning.empty()) continue;
    head += comment(
        phrase("%1 stands for %2", column_name(model, model.variables.size() + k), meaning));
  }

  LinearRelaxation written = relaxation;
  const double sign = sign_of(model.sense);
  if (const std::optional<double> value = least_value(relaxation, sign);
      value && bound && std::isfinite(*bound)) {
    const double tolerance = 1e-7 * (1 + std::abs(*bound));
    if (*value < sign * *bound - tolerance) {
      head += comment(phrase("%1 is the objective, held to a bound that the node knew already",
                             column_name(model, written.columns.size())));
      hold_to(*bound, model.sense, written);
    } else if (*value > sign * *bound + 100 * tolerance) {
      head += comment(phrase("The node's LP was not solved to the end, where it gives %1",
                             readable(sign * *value, 7)));
    }
  }

  if (digits == Digits::Readable) shorten(written);
  Model bare;
  bare.sense = model.sense;
  bare.variables = model.variables;
  return head + write_cota(relaxed_model(written, bare));
}

}  // namespace cota
