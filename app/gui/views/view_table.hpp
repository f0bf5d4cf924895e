#pragma once

#include <string_view>
#include <vector>

#include "methods/method.hpp"

namespace cota::gui {

class State;
class View;

/// As a view's column: under all the columns, with its height as a percentage of the board's.
inline constexpr int across_the_foot = -1;

/// As a view's column: a narrower one, to the left of all the others.
inline constexpr int in_the_margin = -2;

/// A row of the table of views.
struct ViewKind {
  Family family = Family::Tree;
  std::string_view name;  ///< For `--view`.
  const char* label;      ///< For menus; translated in the context "Views".
  int column = 0;
  int height = 1;  ///< Relative to the others in its column.
  View* (*make)(State&) = nullptr;
  bool chosen = true;  ///< Whether it is shown from the start.
};

template <class Made>
View* make_view(State& state) {
  return new Made(state);
}

/// What the window shows for a family of methods, column by column and from the top.
std::vector<ViewKind> views_of(Family family);

/// The typeset model, which comes after the views of any method.
ViewKind model_view(Family family);

}  // namespace cota::gui
