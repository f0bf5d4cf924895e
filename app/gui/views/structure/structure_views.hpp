#pragma once

#include "views/view_table.hpp"

namespace cota::gui {

/// Changes the views of a plain tree search into those of a method that finds a structure.
void adapt_to(Structure structure, std::vector<ViewKind>& views);

}  // namespace cota::gui
