#pragma once

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string_view>

#include "io/language/cota_reader.hpp"
#include "io/language/cota_writer.hpp"
#include "io/nl/reader.hpp"
#include "io/nl/writer.hpp"
#include "model/validate.hpp"

namespace cota {

inline std::string_view as_text(const std::uint8_t* data, std::size_t size) {
  return {reinterpret_cast<const char*>(data), size};
}

/// A reader either refuses its input with an InputError, or gives a model that is sound and that
/// can be written and read again.
inline int fuzz_reader(Reading (*parse)(std::string_view, std::string_view),
                       std::string_view bytes) {
  Model model;
  try {
    model = parse(bytes, "input").model;
  } catch (const InputError&) {
    return 0;
  }
  validate(model);
  const Model typed = parse_cota(write_cota(model), "written").model;
  const Model compiled = parse_nl(write_nl(model).nl, "written").model;
  if (typed.box() != model.box() || typed.constraints.size() != model.constraints.size() ||
      compiled.variables.size() != model.variables.size() ||
      compiled.constraints.size() != model.constraints.size()) {
    throw std::logic_error("a round trip changed the model");
  }
  return 0;
}

}  // namespace cota
