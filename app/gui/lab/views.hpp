#pragma once

#include <string_view>
#include <vector>

#include "views/view_table.hpp"

namespace cota::gui {

class LabState;

/// A row of the lab's table of views.
struct LabViewKind {
  ViewKind kind;
  View* (*make)(State&, LabState&) = nullptr;
};

const std::vector<LabViewKind>& lab_views();

// Each is in the file of its name.
View* make_surfaces_view(State& state, LabState& lab);
View* make_planes_view(State& state, LabState& lab);
View* make_cut_view(State& state, LabState& lab);
View* make_gap_view(State& state, LabState& lab);
View* make_convergence_view(State& state, LabState& lab);
View* make_sets_view(State& state, LabState& lab);
View* make_expression_view(State& state, LabState& lab);

}  // namespace cota::gui
