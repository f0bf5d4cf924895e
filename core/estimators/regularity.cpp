#include "estimators/regularity.hpp"

#include "model/formula.hpp"
#include "model/parts.hpp"
#include "support/phrase.hpp"

namespace cota {

Refusal irregular_part(const Subject& subject, Regularity needed) {
  const PartRanges ranges(subject.model.graph, subject.expr, subject.box);
  for (const Expr part : ranges.parts()) {
    const ExprNode& node = subject.model.graph[part];
    if (arity(node.op) == 0) continue;
    const Regularity found =
        regularity(node.op, ranges[node.left], arity(node.op) > 1 ? ranges[node.right] : 0);
    if (found >= needed) continue;
    const std::string text = formula(subject.model, part);
    if (found == Regularity::Partial) return phrase("%1 may be undefined in part of the box", text);
    if (found == Regularity::Defined) return phrase("%1 may jump in the box", text);
    return phrase("%1 may have a kink or an infinite slope in the box", text);
  }
  return std::nullopt;
}

}  // namespace cota
