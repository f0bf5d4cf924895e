#include "model/pruning.hpp"

#include <utility>

namespace cota {
namespace {

std::vector<bool> used_columns(const StandardForm& form) {
  std::vector<std::size_t> pending;
  for (std::size_t c = 0; c < form.columns(); ++c) {
    if (c < form.variables || form.definition_of(c).regularity(form.ranges) == Regularity::Partial)
      pending.push_back(c);
  }
  for (const LinearTerm& term : form.objective.terms) pending.push_back(term.column);
  for (const StandardRow& row : form.rows) {
    for (const LinearTerm& term : row.terms) pending.push_back(term.column);
  }
  std::vector<std::vector<const Definition*>> definitions_of(form.columns());
  for (const Definition& definition : form.definitions)
    definitions_of[definition.result].push_back(&definition);
  std::vector<bool> used(form.columns());
  while (!pending.empty()) {
    const std::size_t c = pending.back();
    pending.pop_back();
    if (used[c]) continue;
    used[c] = true;
    for (const Definition* definition : definitions_of[c]) {
      for (const std::size_t operand : definition->operands()) pending.push_back(operand);
    }
  }
  return used;
}

}  // namespace

void drop_unused_columns(StandardForm& form) {
  const std::vector<bool> used = used_columns(form);
  StandardForm kept{.variables = form.variables,
                    .rows = std::move(form.rows),
                    .objective = std::move(form.objective)};
  std::vector<std::size_t> place(used.size());
  for (std::size_t c = 0; c < used.size(); ++c) {
    place[c] = kept.columns();
    if (!used[c]) continue;
    kept.ranges.push_back(form.ranges[c]);
    kept.integer.push_back(form.integer[c]);
  }
  for (Definition& definition : form.definitions) {
    if (!used[definition.result]) continue;
    definition.renumber([&place](std::size_t c) { return place[c]; });
    const bool is_first = definition.result == kept.variables + kept.first_definition.size();
    if (is_first) kept.first_definition.push_back(kept.definitions.size());
    kept.definitions.push_back(std::move(definition));
  }
  for (LinearTerm& term : kept.objective.terms) term.column = place[term.column];
  for (StandardRow& row : kept.rows) {
    for (LinearTerm& term : row.terms) term.column = place[term.column];
  }
  form = std::move(kept);
}

}  // namespace cota
