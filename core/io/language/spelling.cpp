#include "io/language/spelling.hpp"

#include <algorithm>
#include <array>
#include <string>

#include "io/unicode.hpp"

namespace cota {
namespace {

constexpr std::size_t longest_word = 32;

/// The fewest insertions, deletions, changes and swaps of neighbours that turn `a` into `b`.
int edit_distance(std::string_view a, std::string_view b) {
  std::array<std::array<int, longest_word + 1>, longest_word + 1> cost;
  for (std::size_t i = 0; i <= a.size(); ++i) {
    for (std::size_t j = 0; j <= b.size(); ++j) {
      int& best = cost[i][j];
      best = static_cast<int>(i + j);
      if (i == 0 || j == 0) continue;
      best = std::min({cost[i - 1][j] + 1, cost[i][j - 1] + 1,
                       cost[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
        best = std::min(best, cost[i - 2][j - 2] + 1);
      }
    }
  }
  return cost[a.size()][b.size()];
}

}  // namespace

std::optional<std::string_view> likely_meant(std::string_view word,
                                             const std::vector<std::string_view>& candidates) {
  if (word.size() > longest_word) return std::nullopt;
  const std::string plain = folded(word);
  std::optional<std::string_view> best;
  int too_far = word.size() < 6 ? 2 : 3;
  for (const std::string_view candidate : candidates) {
    if (candidate == word || candidate.size() > longest_word) continue;
    const int distance = edit_distance(plain, folded(candidate));
    const bool unrelated_letters = distance > 0 && word.size() == 1 && candidate.size() == 1;
    if (distance >= too_far || unrelated_letters) continue;
    best = candidate;
    too_far = distance;
  }
  return best;
}

}  // namespace cota
