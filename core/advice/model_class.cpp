#include "advice/model_class.hpp"

#include <algorithm>
#include <cmath>

#include "model/formula.hpp"
#include "support/phrase.hpp"

namespace cota {
namespace {

double degree_of(const ExprGraph& graph, const ExprNode& node, double a, double b) {
  if (a == 0 && b == 0) return 0;
  switch (node.op) {
    case Op::Add:
    case Op::Subtract:
    case Op::Negate: return std::max(a, b);
    case Op::Multiply: return a + b;
    case Op::Divide: return b == 0 ? a : infinity;
    case Op::Power: {
      const double power = graph.is_constant(node.right) ? graph[node.right].value : -1;
      return power >= 0 && power == std::floor(power) && a < infinity ? a * power : infinity;
    }
    default: return infinity;
  }
}

Algebra algebra_of(const Model& model) {
  const std::vector<double> degree = degrees(model.graph);
  double rows = 0;
  for (const Constraint& row : model.constraints) rows = std::max(rows, degree[index(row.body)]);
  const double highest = std::max(rows, degree[index(model.objective)]);
  if (highest <= 1) return Algebra::Linear;
  if (highest == 2) return rows <= 1 ? Algebra::Quadratic : Algebra::QuadraticallyConstrained;
  return highest < infinity ? Algebra::Polynomial : Algebra::General;
}

bool curves_the_right_way(Convexity objective, Sense sense) {
  return sense == Sense::Minimize ? objective.convex : objective.concave;
}

std::string what_is_unproven(const ModelClass& kind, const Model& model) {
  std::vector<std::string> parts;
  if (!curves_the_right_way(kind.objective, model.sense)) parts.push_back(phrase("the objective"));
  constexpr std::size_t most = 4;
  for (std::size_t k = 0; k < std::min(most, kind.unproven.size()); ++k) {
    parts.push_back(constraint_label(model, kind.unproven[k]));
  }
  if (kind.unproven.size() > most) parts.push_back(phrase("%1 more", kind.unproven.size() - most));
  return listed(parts);
}

}  // namespace

std::vector<double> degrees(const ExprGraph& graph, std::optional<std::size_t> fixed) {
  std::vector<double> degree(graph.size());
  for (std::size_t k = 0; k < degree.size(); ++k) {
    const ExprNode& node = graph[static_cast<Expr>(k)];
    if (arity(node.op) == 0) {
      degree[k] = node.op == Op::Variable && node.variable != fixed ? 1 : 0;
    } else {
      const double right = arity(node.op) > 1 ? degree[index(node.right)] : 0;
      degree[k] = degree_of(graph, node, degree[index(node.left)], right);
    }
  }
  return degree;
}

ModelClass classify(const Model& model) {
  const Box box = model.box();
  ModelClass kind{.algebra = algebra_of(model),
                  .objective = convexity(model.graph, model.objective, box)};
  for (const Variable& variable : model.variables) kind.integers += variable.integer ? 1 : 0;
  for (std::size_t i = 0; i < model.constraints.size(); ++i) {
    const Constraint& row = model.constraints[i];
    const Convexity body = convexity(model.graph, row.body, box);
    if ((row.sides.hi < infinity && !body.convex) || (row.sides.lo > -infinity && !body.concave)) {
      kind.unproven.push_back(i);
    }
  }
  kind.convex = kind.unproven.empty() && curves_the_right_way(kind.objective, model.sense);
  return kind;
}

std::string abbreviation(const ModelClass& kind) {
  const std::string mixed = kind.integers > 0 ? "MI" : "";
  switch (kind.algebra) {
    case Algebra::Linear: return mixed + "LP";
    case Algebra::Quadratic: return mixed + "QP";
    case Algebra::QuadraticallyConstrained: return mixed + "QCP";
    case Algebra::Polynomial: return mixed + "POP";
    case Algebra::General: break;
  }
  return mixed + "NLP";
}

std::string class_in_words(const ModelClass& kind) {
  const bool whole = kind.integers > 0;
  switch (kind.algebra) {
    case Algebra::Linear:
      return whole ? phrase("a linear program with integers") : phrase("a linear program");
    case Algebra::Quadratic:
      return whole ? phrase("a quadratic program with integers") : phrase("a quadratic program");
    case Algebra::QuadraticallyConstrained:
      return whole ? phrase("a quadratically constrained program with integers")
                   : phrase("a quadratically constrained program");
    case Algebra::Polynomial:
      return whole ? phrase("a polynomial program with integers") : phrase("a polynomial program");
    case Algebra::General: break;
  }
  return whole ? phrase("a nonlinear program with integers") : phrase("a nonlinear program");
}

std::string convexity_in_words(const ModelClass& kind, const Model& model) {
  if (kind.convex) {
    return kind.integers > 0 ? phrase("Proven convex, apart from its integers.")
                             : phrase("Proven convex, so every local optimum is global.");
  }
  if (kind.unproven.empty() && (kind.objective.convex || kind.objective.concave)) {
    return kind.objective.concave
               ? phrase(
                     "It minimises a concave function on a convex set: a local optimum need not "
                     "be global.")
               : phrase(
                     "It maximises a convex function on a convex set: a local optimum need not "
                     "be global.");
  }
  return phrase("Not proven convex, because of %1: a local optimum need not be global.",
                what_is_unproven(kind, model));
}

}  // namespace cota
