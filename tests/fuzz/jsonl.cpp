#include <sstream>

#include "fuzz.hpp"
#include "io/trace.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  try {
    std::istringstream in{std::string(cota::as_text(data, size))};
    const cota::Trace run = cota::read_trace(in, "input");
    for (const cota::Step& step : run.steps) cota::sentence(step, run.model);
  } catch (const cota::InputError&) {
  }
  return 0;
}
