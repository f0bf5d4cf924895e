#include "fuzz.hpp"
#include "io/language/as_typed.hpp"

namespace {

/// The window reads a model's text a second time, to typeset it.
cota::Reading read_twice(std::string_view bytes, std::string_view file) {
  cota::Reading reading = cota::parse_cota(bytes, file);
  try {
    cota::as_typed(reading.model, reading.typed);
  } catch (const cota::InputError& error) {
    throw std::logic_error(error.what());
  }
  return reading;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  return cota::fuzz_reader(read_twice, cota::as_text(data, size));
}
