#pragma once

namespace cota::benchmark {

void redraw();
void large_tree();

}  // namespace cota::benchmark
