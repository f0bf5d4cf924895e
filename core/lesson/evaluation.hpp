#pragma once

#include <optional>
#include <string>
#include <vector>

#include "lesson/facts.hpp"

namespace cota::lesson {

/// What `let:` has named.
struct NamedValue {
  std::string name;
  Value value;
};

/// Where a query is asked. Each function throws InputError, with a position but no file.
struct Scope {
  Moment moment;
  std::span<const NamedValue> named;
  const scene::Bench* lab = nullptr;
  std::optional<NodeId> clicked;

  Value value(const Query& query) const;
  double number(const Query& query) const;

  /// A comparison with a fact that has no value does not hold.
  bool holds(const Query& query) const;

  std::size_t step_of(const Cue& cue) const;
};

}  // namespace cota::lesson
