#pragma once

namespace cota::benchmark {

void redraw();
void lab();
void large_tree();
void dragged_start();

}  // namespace cota::benchmark
