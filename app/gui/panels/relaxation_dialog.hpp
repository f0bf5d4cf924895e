#pragma once

#include <QWidget>
#include <functional>
#include <optional>
#include <string>

#include "model/formula.hpp"
#include "state/state.hpp"

namespace cota::gui {

/// The relaxation of the node in focus, or else of the root, as a model. None if it has none.
std::optional<std::string> relaxation_text(const State& state, Digits digits);

/// A window that keeps showing that text as the steps go by. Its button calls `save`.
void show_relaxation(QWidget& parent, State& state, std::function<void()> save);

}  // namespace cota::gui
