#include "model/terms.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "model/convexity.hpp"
#include "model/model_functions.hpp"
#include "model/parts.hpp"
#include "numeric/interval.hpp"

namespace cota {
namespace {

/// An affine function is its value and its slopes at the origin.
void add_affine(const Function& f, const Box& origin, LinearForm& sum) {
  std::vector<Interval> slopes(f.variables().size());
  sum.constant += f.gradient(origin, slopes);
  for (std::size_t k = 0; k < slopes.size(); ++k)
    sum.terms.push_back({f.variables()[k], slopes[k]});
}

class Splitter {
 public:
  Splitter(Terms& terms, Grouping grouping)
      : terms_(terms), grouping_(grouping), origin_(terms.model.variables.size()) {}

  /// `wanted` holds the values that the function should have.
  LinearForm split(Expr root, Interval wanted) {
    ExprGraph& graph = terms_.model.graph;
    LinearForm sum;
    for (const Expr part :
         grouping_ == Grouping::Apart ? summands(graph, root) : std::vector<Expr>{root}) {
      Function f(graph, part);
      if (f.is_linear() && f.regularity(origin_) == Regularity::Smooth) {
        add_affine(f, origin_, sum);
        continue;
      }
      const auto [place, is_new] = numbers_.try_emplace(part, terms_.list.size());
      if (is_new) terms_.list.push_back({part, std::move(f)});
      if (wanted.hi < infinity) need(place->second, Side::Under);
      if (wanted.lo > -infinity) need(place->second, Side::Over);
      sum.terms.push_back({terms_.column_of(place->second), 1});
    }
    sum.normalize();
    return sum;
  }

 private:
  void need(std::size_t term, Side side) {
    std::vector<Side>& sides = terms_.list[term].sides;
    if (std::find(sides.begin(), sides.end(), side) == sides.end()) sides.push_back(side);
  }

  Terms& terms_;
  Grouping grouping_;
  Box origin_;
  std::map<Expr, std::size_t> numbers_;
};

struct FactorCount {
  int above = 0;
  int below = 0;
};

/// None unless the term is a short product or ratio of affine factors.
std::optional<FactorCount> affine_factors(const ExprGraph& graph, Expr term) {
  constexpr int most_parts = 40;
  FactorCount count;
  std::vector<std::pair<Expr, bool>> pending = {{term, false}};
  for (int steps = 0; !pending.empty(); ++steps) {
    const auto [expr, is_below] = pending.back();
    pending.pop_back();
    const ExprNode& node = graph[expr];
    if (steps == most_parts) return std::nullopt;
    if (node.op == Op::Negate || node.op == Op::Multiply || node.op == Op::Divide) {
      pending.emplace_back(node.left, is_below);
      if (node.op != Op::Negate)
        pending.emplace_back(node.right, is_below != (node.op == Op::Divide));
    } else if (node.op != Op::Constant) {
      if (!Function(graph, expr).is_linear()) return std::nullopt;
      ++(is_below ? count.below : count.above);
    }
  }
  return count;
}

}  // namespace

Terms::Terms(Model source, Grouping grouping) : model(std::move(source)) {
  Splitter splitter(*this, grouping);
  const bool minimizing = model.sense == Sense::Minimize;
  objective =
      splitter.split(model.objective, minimizing ? Interval(-infinity, 0) : Interval(0, infinity));
  objective.scale(sign_of(model.sense));
  for (const Constraint& constraint : model.constraints) {
    bodies.push_back(splitter.split(constraint.body, constraint.sides));
  }
}

std::vector<std::size_t> Terms::nonlinear_variables() const {
  std::set<std::size_t> found;
  for (const Term& term : list) found.insert(term.f.variables().begin(), term.f.variables().end());
  return {found.begin(), found.end()};
}

TermKind kind_of(const ExprGraph& graph, Expr term, const Box& box) {
  const Convexity shape = convexity(graph, term, box);
  if (shape.convex) return TermKind::Convex;
  if (shape.concave) return TermKind::Concave;
  const std::optional<FactorCount> factors = affine_factors(graph, term);
  if (!factors || factors->below > 1) return TermKind::General;
  const int count = factors->above + factors->below;
  if (count == 2) return factors->below == 0 ? TermKind::Bilinear : TermKind::Fractional;
  if (count == 3) return factors->below == 0 ? TermKind::Trilinear : TermKind::FractionalTrilinear;
  return TermKind::General;
}

}  // namespace cota
