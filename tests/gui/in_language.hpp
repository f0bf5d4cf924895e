#pragma once

#include "language.hpp"
#include "user.hpp"

namespace cota::gui::testing {

/// A language for the length of a test. Make it before the window.
struct InLanguage : Application {
  explicit InLanguage(Language chosen) { set_language(chosen); }
  ~InLanguage() { set_language(Language::English); }
  InLanguage(const InLanguage&) = delete;
  InLanguage& operator=(const InLanguage&) = delete;
};

}  // namespace cota::gui::testing
