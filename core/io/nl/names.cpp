#include "io/nl/names.hpp"

#include <algorithm>
#include <unordered_set>

#include "io/file.hpp"
#include "io/unicode.hpp"
#include "support/phrase.hpp"

namespace cota {
namespace {

/// No more than `most` and one, which is enough to tell that there are too many.
std::vector<std::string_view> lines_of(std::string_view text, std::size_t most) {
  std::vector<std::string_view> lines;
  while (!text.empty() && lines.size() <= most) {
    const std::size_t end = std::min(text.find('\n'), text.size());
    if (const std::string_view line = trimmed(text.substr(0, end)); !line.empty()) {
      lines.push_back(line);
    }
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return lines;
}

template <class Named>
void give_names(const std::filesystem::path& file, std::vector<Named>& items, std::size_t extra,
                bool distinct, std::vector<Diagnostic>& warnings) {
  if (std::error_code ignored; !is_regular_file(file, ignored)) return;
  const std::string text = decode_text(read_file(file));
  const std::vector<std::string_view> names = lines_of(text, items.size() + extra);
  const bool repeats = std::unordered_set(names.begin(), names.end()).size() < names.size();
  if ((names.size() != items.size() && names.size() != items.size() + extra) ||
      (distinct && repeats)) {
    warnings.push_back({.cause = phrase("these names do not fit the model, and are not used"),
                        .mend = phrase("There should be %1, all different.", items.size() + extra),
                        .file = to_utf8(file)});
    return;
  }
  for (std::size_t i = 0; i < items.size(); ++i) items[i].name = names[i];
}

}  // namespace

void read_nl_names(const std::filesystem::path& nl_file, std::size_t objectives, Reading& reading) {
  std::filesystem::path file = nl_file;
  give_names(file.replace_extension(".col"), reading.model.variables, 0, true, reading.warnings);
  give_names(file.replace_extension(".row"), reading.model.constraints, objectives, false,
             reading.warnings);
}

}  // namespace cota
