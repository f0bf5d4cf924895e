#pragma once

namespace cota::benchmark {

void redraw();
void lab();
void large_tree();

}  // namespace cota::benchmark
