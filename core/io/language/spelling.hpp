#pragma once

#include <optional>
#include <string_view>
#include <vector>

namespace cota {

/// The candidate that `word` is most likely a slip for, if any is near enough.
std::optional<std::string_view> likely_meant(std::string_view word,
                                             const std::vector<std::string_view>& candidates);

}  // namespace cota
