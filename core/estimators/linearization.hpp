#pragma once

#include <memory>
#include <span>
#include <vector>

#include "cota/tree_steps.hpp"
#include "lp/linear_program.hpp"
#include "model/standard_form.hpp"

namespace cota {

/// A row added because it cuts off a relaxed solution. It holds on the ranges it was made for.
struct Cut {
  LpRow row;
  std::optional<std::size_t> definition;  ///< The one that it estimates, if it is just one.
};

/// What a node hands down to its children: the cuts that were binding, and the basis.
struct WarmStart {
  std::vector<std::shared_ptr<const Cut>> cuts;
  LpBasis basis;
};

/// The linear relaxation of a standard form, on one LP that is changed in place from box to box.
/// Its rows are the form's rows, the objective, each definition's planes, and then the cuts.
/// The form must outlive it.
class Linearization {
 public:
  explicit Linearization(const StandardForm& form, LpEngine engine = LpEngine::Glpk);

  const StandardForm& form() const { return form_; }
  LinearProgram& lp() { return lp_; }
  const LinearProgram& lp() const { return lp_; }

  /// Moves the planes to these ranges of the columns. The cuts stay.
  void set_ranges(std::span<const Interval> ranges);

  /// Demands an objective of at most `level`, which may be infinite.
  void set_cutoff(double level);

  /// Adds tangents that cut off the LP's last solution, and returns how many.
  int add_tangents();

  /// Adds the cut if the LP's last solution breaks it clearly.
  bool add_if_violated(Cut cut);

  /// Drops the cuts that are slack, and returns the rest.
  WarmStart save();
  void restore(const WarmStart& start);

  /// For each definition, how fast the bound would rise if its estimators moved towards the truth.
  std::vector<double> shadow_prices() const;

  /// The constraints that the last solve's multipliers rest on.
  std::vector<std::size_t> binding_constraints() const;

  /// The LP as it stands, in the model's own sense, for an observer.
  std::shared_ptr<LinearRelaxation> snapshot(Sense sense) const;

 private:
  void remove_cuts(std::span<const std::size_t> rows);

  const StandardForm& form_;
  LinearProgram lp_;
  std::vector<std::vector<std::size_t>> inputs_;  // The columns that shape a definition's planes.
  std::vector<std::size_t> first_row_;            // Of each definition, and then of the cuts.
  std::vector<std::shared_ptr<const Cut>> cuts_;
  std::vector<bool> moved_;
  Box ranges_of_planes_;
};

}  // namespace cota
