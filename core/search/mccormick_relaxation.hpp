#pragma once

#include "estimators/linearization.hpp"
#include "estimators/product_cuts.hpp"
#include "lp/proof.hpp"
#include "search/strategy.hpp"
#include "tighten/propagation.hpp"

namespace cota {

struct McCormickSettings {
  /// Build the planes on the subexpressions' tightened ranges. Otherwise they depend on the box
  /// alone, and estimate each function on all of it, as in a textbook.
  bool tight_subexpressions = false;
  /// Round the bound up where the objective takes only whole steps.
  bool rounds_bound = false;
  bool product_cuts = false;
  int cut_rounds = 0;
  LpEngine engine = LpEngine::Glpk;
};

/// Bounds a node by the LP of a standard form's planes, secants and tangents.
class McCormickRelaxation final : public Relaxation {
 public:
  McCormickRelaxation(const Model& model, const StandardForm& form, McCormickSettings settings);

  const Box& root_ranges() const override { return form_.ranges; }
  const std::vector<bool>& integer() const override { return form_.integer; }
  const std::vector<std::size_t>& nonlinear_variables() const override { return nonlinear_; }

  Estimate estimate(Node& node, double cutoff) override;
  std::vector<double> blame(const Node& node, const Estimate& estimate) override;
  double preview(Node&& child, double cutoff) override;
  std::vector<Split> singular_splits(const Node& node) const override;

  double effort() const override;
  void tell_reformulation(Visit& visit) const override;
  void tell_construction(Visit& visit) const override;

  std::shared_ptr<const LinearRelaxation> snapshot() const override;
  std::vector<std::size_t> binding_constraints() const override;
  std::string describe(std::size_t column) const override;
  std::vector<Statistic> statistics() const override;

  const McCormickSettings& settings() const { return settings_; }
  Linearization& linearization() { return linearization_; }
  Propagation& propagation() { return propagation_; }
  /// Of the last estimate.
  const ProvenLp& proven() const { return proven_; }

 private:
  struct CutCounts {
    int tangents = 0;
    int row_products = 0;
    int squares = 0;

    int total() const { return tangents + row_products + squares; }
  };

  Box plane_ranges(const Node& node) const;
  double objective_bound(double lp_bound) const;
  bool add_cuts();
  void cut_off_rays();

  const Model& model_;
  const StandardForm& form_;
  McCormickSettings settings_;
  Linearization linearization_;
  Propagation propagation_;
  std::optional<ProductCuts> product_cuts_;
  std::vector<std::size_t> nonlinear_;
  bool objective_is_integral_;
  ProvenLp proven_;
  CutCounts cuts_;  // Of the last estimate.
  std::vector<double> prices_;
  std::optional<double> root_bound_;
  mutable std::shared_ptr<const std::vector<std::string>> meanings_;  // Made when first shown.
};

}  // namespace cota
