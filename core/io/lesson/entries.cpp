#include "io/lesson/entries.hpp"

#include <algorithm>
#include <array>
#include <optional>

#include "io/language/spelling.hpp"
#include "io/limits.hpp"
#include "io/source.hpp"
#include "io/unicode.hpp"
#include "support/phrase.hpp"

namespace cota::lesson {
namespace {

constexpr std::string_view signature = "cota lesson";

// clang-format off
constexpr std::array<std::string_view, static_cast<std::size_t>(Key::Paragraph)> key_names{
    "title", "summary",
    "model", "method", "preset", "set", "start", "gap", "node-limit", "iteration-limit", "seed",
    "at", "show", "let", "check",
    "lab", "constraint", "alpha", "planes", "split", "sides",
    "ask", "right", "wrong", "choice", "if", "number", "within", "click", "hint", "then", "because"};
// clang-format on

struct Row {
  std::string_view text;  ///< Without its blanks.
  Position position;
};

std::vector<Row> rows_of(std::string_view text) {
  std::vector<Row> rows;
  for (int line = 1; !text.empty(); ++line) {
    const std::string_view whole = text.substr(0, text.find('\n'));
    const std::string_view kept = trimmed(whole);
    const int indent = kept.empty() ? 0 : count_characters(whole.substr(0, whole.find(kept)));
    rows.push_back({kept, {line, 1 + indent}});
    text.remove_prefix(std::min(whole.size() + 1, text.size()));
  }
  return rows;
}

bool says_nothing(const Row& row) { return row.text.empty() || row.text.starts_with('#'); }

void check_version(const Row& row) {
  const std::string first = folded(row.text);
  const std::optional<double> version = first.starts_with(signature)
                                            ? parse_number(trimmed(first.substr(signature.size())))
                                            : std::nullopt;
  if (version > format_version) {
    fail(row.position,
         phrase("this lesson has version %1, which is newer than this program's %2", *version,
                format_version),
         phrase("Open it with a later Cota."));
  }
  if (version != format_version) {
    fail(row.position, phrase("a lesson's first line gives its version"),
         phrase("Begin with 'cota lesson %1'.", format_version));
  }
}

class Gatherer {
 public:
  void take(const Row& row) {
    const bool indented = row.position.column > 1;
    if (is_within(Key::Model) && (indented || says_nothing(row))) {
      // In a model, how far a line is indented can tell whether it goes on from the last.
      const std::string indent(row.position.column - 1, ' ');
      last().value.append('\n', indent + std::string(row.text), {row.position.line, 1});
    } else if (row.text.empty()) {
      open_ = false;
    } else if (row.text.starts_with("==")) {
      begin_stop(row);
    } else if (says_nothing(row) || take_entry(row)) {
      return;
    } else if (open_ && indented && !is_within(Key::Paragraph)) {
      last().value.append(' ', row.text, row.position);
    } else {
      take_prose(row);
    }
  }

  std::vector<Section> sections() && { return std::move(sections_); }

 private:
  Entry& last() { return sections_.back().entries.back(); }
  bool is_within(Key key) { return open_ && last().key == key; }

  static Excerpt rest_of(const Row& row, std::size_t from) {
    return Excerpt(std::string(row.text), row.position).part(from).without_blanks();
  }

  void add(Key key, const Row& row, std::size_t from) {
    sections_.back().entries.push_back({key, row.position, rest_of(row, from)});
    open_ = true;
  }

  void begin_stop(const Row& row) {
    const std::size_t from = row.text.find_first_not_of("= ");
    if (from == std::string_view::npos) {
      fail(row.position, phrase("this stop has no heading"), phrase("Write one after '=='."));
    }
    if (sections_.size() > max_lesson_stops) {
      fail(row.position,
           phrase("the lesson has more than the limit of %1 stops", max_lesson_stops));
    }
    sections_.push_back({rest_of(row, from), {}});
    open_ = false;
  }

  bool take_entry(const Row& row) {
    const std::size_t colon = row.text.find(':');
    if (colon == std::string_view::npos) return false;
    const std::string_view word = trimmed(row.text.substr(0, colon));
    const auto* const known = std::find(key_names.begin(), key_names.end(), folded(word));
    if (known != key_names.end()) {
      add(static_cast<Key>(known - key_names.begin()), row, colon + 1);
      return true;
    }
    // A paragraph begins with a capital, so this is a slip and not prose.
    const bool like_key = !word.empty() && word.find_first_not_of("abcdefghijklmnopqrstuvwxyz-_") ==
                                               std::string_view::npos;
    const bool goes_on = is_within(Key::Paragraph) || (open_ && row.position.column > 1);
    if (like_key && !goes_on) {
      fail(row.position, phrase("a lesson has no key '%1'", excerpt(word)),
           suggestion(word, {key_names.begin(), key_names.end()}));
    }
    return false;
  }

  void take_prose(const Row& row) {
    const bool stands_alone = row.text.starts_with("- ") || row.text.starts_with("$$");
    if (is_within(Key::Paragraph) && !stands_alone) {
      last().value.append(' ', row.text, row.position);
    } else {
      add(Key::Paragraph, row, 0);
    }
    if (row.text.size() > 2 && row.text.ends_with("$$")) open_ = false;
  }

  std::vector<Section> sections_{1};
  bool open_ = false;  // Whether the last entry may go on.
};

}  // namespace

void Excerpt::append(char separator, std::string_view text, Position start) {
  if (!text_.empty() || separator == '\n') text_ += separator;
  anchors_.push_back({text_.size(), start});
  text_ += text;
}

std::vector<Excerpt::Anchor>::const_iterator Excerpt::anchor_of(std::size_t offset) const {
  return std::partition_point(anchors_.begin() + 1, anchors_.end(),
                              [offset](const Anchor& anchor) { return anchor.offset <= offset; }) -
         1;
}

Position Excerpt::at(std::size_t offset) const {
  offset = std::min(offset, text_.size());
  const Anchor& anchor = *anchor_of(offset);
  const std::string_view passed(text_.data() + anchor.offset, offset - anchor.offset);
  return {anchor.position.line, anchor.position.column + count_characters(passed)};
}

Excerpt Excerpt::part(std::size_t from, std::size_t length) const {
  from = std::min(from, text_.size());
  Excerpt made(text_.substr(from, length), at(from));
  const auto end = anchor_of(from + made.text_.size()) + 1;
  for (auto anchor = anchor_of(from) + 1; anchor != end; ++anchor)
    made.anchors_.push_back({anchor->offset - from, anchor->position});
  return made;
}

Excerpt Excerpt::without_blanks() const {
  const std::string_view kept = trimmed(text_);
  return part(kept.empty() ? text_.size() : text_.find(kept), kept.size());
}

std::string_view name_of(Key key) { return key_names.at(static_cast<std::size_t>(key)); }

bool begins_as_lesson(std::string_view text) {
  const std::vector<Row> rows = rows_of(text.substr(0, 4096));
  const auto first = std::find_if_not(rows.begin(), rows.end(), says_nothing);
  return first != rows.end() && folded(first->text).starts_with(signature);
}

std::vector<Section> sections_of(std::string_view text) {
  const std::vector<Row> rows = rows_of(text);
  auto row = std::find_if_not(rows.begin(), rows.end(), says_nothing);
  check_version(row == rows.end() ? Row{{}, {1, 1}} : *row);
  Gatherer gatherer;
  while (++row != rows.end()) {
    if (row->text.size() > max_lesson_line) {
      fail(row->position, phrase("this line is longer than the limit of %1 bytes", max_lesson_line),
           phrase("Break it into several."));
    }
    gatherer.take(*row);
  }
  return std::move(gatherer).sections();
}

void fail(Position at, std::string cause, std::string mend) {
  throw InputError(Diagnostic{.cause = std::move(cause), .mend = std::move(mend), .position = at});
}

std::string suggestion(std::string_view word, const std::vector<std::string_view>& names) {
  if (const auto near = likely_meant(word, names)) return phrase("Did you mean '%1'?", *near);
  if (names.empty()) return {};
  return phrase("It can be one of %1.", listed({names.begin(), names.end()}));
}

}  // namespace cota::lesson
