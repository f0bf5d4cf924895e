#pragma once

#include <string>

#include "catch.hpp"
#include "cota/read.hpp"
#include "model/formula.hpp"
#include "support/phrase.hpp"

namespace cota {

/// All that a model means, as text, so that a difference can be seen.
inline std::string meaning(const Model& model) {
  const auto range = [](Interval r) { return " in [" + exact(r.lo) + ", " + exact(r.hi) + "]"; };
  std::string text = model.sense == Sense::Minimize ? "min " : "max ";
  text += formula(model, model.objective, Digits::Exact);
  for (const Constraint& row : model.constraints) {
    text += "; " + formula(model, row.body, Digits::Exact) + range(row.sides);
  }
  for (const Variable& variable : model.variables) {
    text += (variable.integer ? "; integer " : "; ") + variable.name + range(variable.bounds);
  }
  return text;
}

inline std::string meaning(const std::string& cota_text) { return meaning(parse_model(cota_text)); }

/// The message with which `read` refuses its input.
template <class Read>
std::string refusal(Read read) {
  try {
    read();
  } catch (const InputError& error) {
    return error.what();
  }
  return "(accepted)";
}

inline void check_says(const std::string& message, const std::string& part) {
  INFO(message);
  INFO("should hold: " << part);
  CHECK(message.find(part) != std::string::npos);
}

inline std::string as_utf16(std::u16string_view text, bool big_endian) {
  std::string bytes;
  for (const char16_t unit : text) {
    bytes += static_cast<char>(big_endian ? unit >> 8 : unit);
    bytes += static_cast<char>(big_endian ? unit : unit >> 8);
  }
  return bytes;
}

inline std::string repeated(const std::string& text, std::size_t times) {
  std::string all;
  for (std::size_t i = 0; i < times; ++i) all += text;
  return all;
}

}  // namespace cota
