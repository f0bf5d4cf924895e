#pragma once

#include "command_line.hpp"

namespace cota::gui {

/// Opens the window or writes the export, and returns the exit status. Throws InputError.
int launch(const Request& request);

}  // namespace cota::gui
