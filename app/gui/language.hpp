#pragma once

#include <QString>
#include <optional>

namespace cota::gui {

enum class Language { English, Spanish };

/// "en" or "es", as `--lang` takes them.
QString code_of(Language language);
std::optional<Language> language_coded(const QString& code);

/// The first of the user's languages that Cota has, or else English.
Language system_language();

/// What the user chose in the window, in this run or an earlier one.
std::optional<Language> preferred_language();
void prefer_language(Language language);

/// English until `set_language` is called.
Language language();

/// Translates `tr`, the core's `phrase` and Qt's own dialogs from now on. Text that is already made
/// stays as it is, so none may be kept in a static. Needs an application object.
void set_language(Language language);

/// A comment of one of the examples in the present language. Other text comes back as it is.
QString translated_comment(const QString& comment);

/// An example's text with each of its comments translated.
QString with_translated_comments(const QString& example);

}  // namespace cota::gui
