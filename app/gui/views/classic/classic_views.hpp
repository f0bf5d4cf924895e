#pragma once

#include "views/view_table.hpp"

namespace cota::gui {

/// The views of the method's family. A classic tree method has one more, of its own, for which the
/// chart of the bounds makes room.
std::vector<ViewKind> views_of(const Method& method);

}  // namespace cota::gui
