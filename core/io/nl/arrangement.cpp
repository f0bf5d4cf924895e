#include "io/nl/arrangement.hpp"

#include <algorithm>
#include <numeric>
#include <unordered_set>

namespace cota {
namespace {

using Term = NlArrangement::Term;
using Row = NlArrangement::Row;

/// `x`, `-x` or `3*x`.
std::optional<Term> as_term(const ExprGraph& graph, Expr expr) {
  const ExprNode& node = graph[expr];
  if (node.op == Op::Variable) return Term{node.variable, 1};
  if (node.op == Op::Negate && graph[node.left].op == Op::Variable) {
    return Term{graph[node.left].variable, -1};
  }
  if (node.op != Op::Multiply || !graph.is_constant(node.left)) return std::nullopt;
  if (graph[node.right].op != Op::Variable || graph[node.left].value == 0) return std::nullopt;
  return Term{graph[node.right].variable, graph[node.left].value};
}

/// The terms of a sum in which each variable appears once. Empty for anything else.
std::vector<Term> as_terms(const ExprGraph& graph, Expr expr) {
  std::vector<Term> terms;
  std::unordered_set<std::size_t> seen;
  for (bool more = true; more; expr = graph[expr].left) {
    const Op op = graph[expr].op;
    more = op == Op::Add || op == Op::Subtract;
    const std::optional<Term> term = as_term(graph, more ? graph[expr].right : expr);
    if (!term || !seen.insert(term->variable).second) return {};
    terms.push_back({term->variable, op == Op::Subtract ? -term->coefficient : term->coefficient});
  }
  std::reverse(terms.begin(), terms.end());
  return terms;
}

Row split(const ExprGraph& graph, Expr body, Expr zero) {
  if (std::vector<Term> terms = as_terms(graph, body); !terms.empty()) return {zero, terms};
  if (graph[body].op != Op::Add) return {body, {}};
  const std::vector<Term> terms = as_terms(graph, graph[body].right);
  return {terms.empty() ? body : graph[body].left, terms};
}

/// Gives each variable of the nonlinear part a term, and marks it in `nonlinear`.
void list_variables(const ExprGraph& graph, Row& row, std::vector<bool>& nonlinear) {
  std::unordered_set<std::size_t> listed;
  for (const Term& term : row.terms) listed.insert(term.variable);
  std::unordered_set<Expr> seen;
  for (std::vector<Expr> pending = {row.nonlinear}; !pending.empty();) {
    const Expr expr = pending.back();
    pending.pop_back();
    if (!seen.insert(expr).second) continue;
    const ExprNode& node = graph[expr];
    if (arity(node.op) > 1) pending.push_back(node.right);
    if (arity(node.op) > 0) pending.push_back(node.left);
    if (node.op != Op::Variable) continue;
    nonlinear[node.variable] = true;
    if (listed.insert(node.variable).second) row.terms.push_back({node.variable, 0});
  }
}

/// The group of each variable, from 0 to 3, in the order of NlHeader::Group.
std::vector<std::size_t> choose_groups(const Model& model, const std::vector<bool>& in_constraints,
                                       const std::vector<bool>& in_objective) {
  std::vector<std::size_t> groups;
  for (std::size_t i = 0; i < model.variables.size(); ++i) {
    groups.push_back((in_constraints[i] ? 0 : 2) + (in_objective[i] ? 0 : 1));
  }
  const bool continuous = std::none_of(model.variables.begin(), model.variables.end(),
                                       [](const Variable& variable) { return variable.integer; });
  // Calling a variable nonlinear does no harm, and then none has to move.
  if (continuous && !std::is_sorted(groups.begin(), groups.end())) {
    const auto last = std::find_if(groups.rbegin(), groups.rend(), [](auto g) { return g < 3; });
    std::fill(groups.begin(), last.base(), 0);
  }
  return groups;
}

}  // namespace

NlArrangement arrange_for_nl(const Model& model, Expr zero) {
  const std::size_t count = model.variables.size();
  NlArrangement arranged{.objective = split(model.graph, model.objective, zero)};
  std::vector<bool> in_constraints(count);
  std::vector<bool> in_objective(count);
  list_variables(model.graph, arranged.objective, in_objective);
  for (const Constraint& constraint : model.constraints) {
    arranged.constraints.push_back(split(model.graph, constraint.body, zero));
    list_variables(model.graph, arranged.constraints.back(), in_constraints);
  }

  const std::vector<std::size_t> group = choose_groups(model, in_constraints, in_objective);
  arranged.order.resize(count);
  std::iota(arranged.order.begin(), arranged.order.end(), 0);
  const auto rank = [&](std::size_t i) { return std::pair(group[i], model.variables[i].integer); };
  std::stable_sort(arranged.order.begin(), arranged.order.end(),
                   [&](std::size_t a, std::size_t b) { return rank(a) < rank(b); });
  arranged.groups.resize(4);
  for (std::size_t i = 0; i < count; ++i) {
    for (std::size_t later = group[i]; later < 4; ++later) ++arranged.groups[later].end;
    if (model.variables[i].integer) ++arranged.groups[group[i]].integers;
  }
  return arranged;
}

}  // namespace cota
