#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "cota/model.hpp"
#include "io/language/token.hpp"

// The words of the model language, in English and Spanish.

namespace cota {

enum class Domain { Real, Integer, Binary };

std::optional<Sense> sense_named(const Token& token);
std::optional<Domain> domain_named(const Token& token);
bool is_infinity(const Token& token);

/// The sense, if these tokens are an objective. `min(x, y) <= 1` is not one.
std::optional<Sense> objective_sense(Tokens statement);

/// The number of tokens in a "subject to" with which `tokens` begin; 0 if there is none.
std::size_t subject_to_length(Tokens tokens);

/// Before a bracket, a function's name may be in any case.
std::optional<Op> function_spelt(std::string_view name, bool before_bracket);
const std::vector<std::string_view>& function_names();

/// Whether a name might be read as anything but a variable.
bool is_reserved(std::string_view name);

}  // namespace cota
