#include "advice/advice.hpp"

#include <algorithm>

#include "advice/rules.hpp"
#include "support/phrase.hpp"

namespace cota {

std::vector<rules::Statement> rules::statements_of(const Model& model) {
  std::vector<Statement> all = {{model.objective, std::nullopt, model.objective_position}};
  for (const Constraint& row : model.constraints)
    all.push_back({row.body, row.sides, row.position});
  return all;
}

std::string_view to_string(Advice::Kind kind) {
  switch (kind) {
    case Advice::Kind::Bounds: return "bounds";
    case Advice::Kind::Division: return "division";
    case Advice::Kind::Domain: return "domain";
    case Advice::Kind::Scaling: return "scaling";
    case Advice::Kind::Structure: return "structure";
    case Advice::Kind::Start: break;
  }
  return "start";
}

std::vector<Advice> advise(const Model& model) {
  using namespace rules;
  std::vector<Advice> found;
  for (const Variable& variable : model.variables) {
    if (!variable.bounds.empty()) continue;
    found.push_back(
        {Advice::Kind::Bounds,
         {.cause = phrase("the bounds of %1 cross, so no point is feasible", variable.name),
          .position = variable.position}});
  }
  if (!found.empty()) return found;  // The rules reason about points within the bounds.

  for (const auto rule : {domains, divisions, missing_bounds, scaling, structure, default_start}) {
    rule(model, found);
  }
  std::stable_sort(found.begin(), found.end(), [](const Advice& a, const Advice& b) {
    return a.note.position.line < b.note.position.line;
  });
  return found;
}

}  // namespace cota
