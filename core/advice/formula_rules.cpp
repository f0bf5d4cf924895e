#include <algorithm>
#include <cmath>
#include <string>

#include "advice/model_class.hpp"
#include "advice/rules.hpp"
#include "model/formula.hpp"
#include "model/function.hpp"
#include "model/parts.hpp"
#include "narration/wording.hpp"
#include "support/phrase.hpp"

// Advice on how a formula is written.

namespace cota::rules {
namespace {

std::string bracketed(const Model& model, Expr expr) {
  const Op op = model.graph[expr].op;
  const bool loose = op == Op::Add || op == Op::Subtract || op == Op::Negate;
  return loose ? "(" + formula(model, expr) + ")" : formula(model, expr);
}

/// The constraint a/b within `sides`, multiplied through by b, whose sign is known.
std::string as_product(const Model& model, const ExprNode& ratio, Interval sides, bool positive) {
  const auto stated = [&](const char* relation, double side) {
    const std::string factor = side == 1 ? "" : readable(side, 6) + "*";
    return formula(model, ratio.left) + relation +
           (side == 0 ? "0" : factor + bracketed(model, ratio.right));
  };
  if (sides.lo == sides.hi) return stated(" = ", sides.lo);
  std::vector<std::string> rows;
  if (sides.lo > -infinity) rows.push_back(stated(positive ? " >= " : " <= ", sides.lo));
  if (sides.hi < infinity) rows.push_back(stated(positive ? " <= " : " >= ", sides.hi));
  return listed(rows);
}

std::string mend_division(const Model& model, const Statement& statement, Expr part,
                          Interval below) {
  const ExprNode& ratio = model.graph[part];
  const std::string divisor = formula(model, ratio.right);
  if (part != statement.body || !statement.sides) {
    return phrase("A new variable t can stand for it, with t*%1 = %2, as long as %3 is not 0.",
                  bracketed(model, ratio.right), formula(model, ratio.left), divisor);
  }
  const std::string product = as_product(model, ratio, *statement.sides, below.hi > 0);
  if (!below.contains(0)) return phrase("Write %1.", product);
  return below.hi > 0 ? phrase("If %1 is positive, write %2.", divisor, product)
                      : phrase("If %1 is negative, write %2.", divisor, product);
}

/// What the operand must be, and which operand that is, for an operation that can be undefined.
struct Danger {
  Expr operand{};
  std::string need;
};

std::optional<Danger> danger_of(const ExprNode& node, Interval a, Interval b) {
  if (node.op == Op::Exp && a.hi > 709 && a.hi < infinity) {
    return Danger{node.left, phrase("below 709, or it overflows")};
  }
  if (regularity(node.op, a, b) != Regularity::Partial) return std::nullopt;
  switch (node.op) {
    case Op::Divide: return Danger{node.right, phrase("away from 0")};
    case Op::Sqrt: return Danger{node.left, phrase("at 0 or above")};
    case Op::Tan: return Danger{node.left, phrase("between two poles of the tangent")};
    case Op::Power:
      if (b.lo == b.hi && b.lo == std::floor(b.lo)) return Danger{node.left, phrase("away from 0")};
      return Danger{node.left, b.lo > 0 ? phrase("at 0 or above") : phrase("above 0")};
    default: return Danger{node.left, phrase("above 0")};
  }
}

/// Calls `visit` once for each operation of the model, in the first statement that has it.
template <class Visit>
void for_each_operation(const Model& model, Visit visit) {
  const Box box = model.box();
  std::vector<bool> seen(model.graph.size());
  for (const Statement& statement : statements_of(model)) {
    const PartRanges ranges(model.graph, statement.body, box);
    for (const Expr part : ranges.parts()) {
      if (arity(model.graph[part].op) == 0 || seen[index(part)]) continue;
      seen[index(part)] = true;
      visit(statement, part, ranges);
    }
  }
}

}  // namespace

void divisions(const Model& model, std::vector<Advice>& found) {
  for_each_operation(model, [&](const Statement& statement, Expr part, const PartRanges& ranges) {
    const ExprNode& node = model.graph[part];
    if (node.op != Op::Divide || ranges[node.right].width() <= 0) return;
    // On its own, c/x curves one way, and the product that would replace it does not.
    if (model.graph.is_constant(node.left) && (part != statement.body || !statement.sides)) return;
    found.push_back({Advice::Kind::Division,
                     {.cause = phrase("the division %1 could be a product", formula(model, part)),
                      .mend = mend_division(model, statement, part, ranges[node.right]),
                      .position = statement.position}});
  });
}

void domains(const Model& model, std::vector<Advice>& found) {
  for_each_operation(model, [&](const Statement& statement, Expr part, const PartRanges& ranges) {
    const ExprNode& node = model.graph[part];
    const Interval a = ranges[node.left];
    const Interval b = arity(node.op) > 1 ? ranges[node.right] : a;
    const std::optional<Danger> danger =
        a.empty() || b.empty() ? std::nullopt : danger_of(node, a, b);
    if (!danger) return;
    const std::string operand = formula(model, danger->operand);
    const bool bare = model.graph[danger->operand].op == Op::Variable;
    found.push_back(
        {Advice::Kind::Domain,
         {.cause = phrase("%1 can leave its domain: the bounds only keep %2 within %3",
                          formula(model, part), operand, range_text(ranges[danger->operand])),
          .mend =
              bare ? phrase("Give %1 a bound that keeps it %2.", operand, danger->need)
                   : phrase("Set a new variable equal to %1, with a bound that keeps it %2. "
                            "Methods never break a bound, but may break a constraint on the way.",
                            operand, danger->need),
          .position = statement.position}});
  });
}

void structure(const Model& model, std::vector<Advice>& found) {
  const std::vector<Statement> statements = statements_of(model);
  const auto first_nonlinear = [&](std::optional<std::size_t> fixed) {
    const std::vector<double> degree = degrees(model.graph, fixed);
    return std::find_if(statements.begin(), statements.end(),
                        [&](const Statement& s) { return degree[index(s.body)] > 1; });
  };
  const auto culprit = first_nonlinear(std::nullopt);
  if (culprit == statements.end() || model.variables.size() < 3) return;

  // The variable must be in every nonlinear operation, so the first of them names all candidates.
  const std::vector<double> degree = degrees(model.graph);
  const std::vector<Expr> parts = subexpressions(model.graph, culprit->body);
  const Function first(model.graph, *std::find_if(parts.begin(), parts.end(), [&](Expr part) {
                         return degree[index(part)] > 1;
                       }));
  for (std::size_t k = 0; k < std::min<std::size_t>(first.variables().size(), 20); ++k) {
    const Variable& variable = model.variables[first.variables()[k]];
    if (first_nonlinear(first.variables()[k]) != statements.end()) continue;
    found.push_back(
        {Advice::Kind::Structure,
         {.cause = phrase("with %1 fixed, the whole model is linear", variable.name),
          .mend = phrase("A search over %1 alone, with a linear program for each value, "
                         "can solve it. Tight bounds on %1 matter most.",
                         variable.name),
          .position = culprit->position}});
    return;
  }
}

}  // namespace cota::rules
