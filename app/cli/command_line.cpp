#include "command_line.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <iostream>
#include <map>
#include <utility>

#include "cota/error.hpp"
#include "io/language/spelling.hpp"
#include "support/phrase.hpp"

namespace cota::cli {

struct CommandLine::Parser {
  CLI::App app;
  std::vector<std::string> words;
  std::map<const CLI::Option*, Handler> handlers;

  std::string see_help() const { return phrase("See '%1 --help'.", app.get_name()); }

  [[noreturn]] void refuse(const std::string& word) const {
    std::vector<std::string> names;
    for (const CLI::Option* option : app.get_options()) names.push_back(option->get_name());
    const auto meant = likely_meant(word.substr(0, word.find('=')), {names.begin(), names.end()});
    throw InputError(word.starts_with('-') ? phrase("there is no option '%1'", word)
                                           : phrase("'%1' is one argument too many", word),
                     meant ? phrase("Did you mean '%1'?", *meant) : see_help());
  }
};

CommandLine::CommandLine(std::string_view command, std::string_view summary,
                         std::vector<std::string> words)
    : parser_(std::make_unique<Parser>()) {
  parser_->app.name("cota " + std::string(command))->description(std::string(summary));
  parser_->app.allow_extras()->allow_windows_style_options(false);
  parser_->words = std::move(words);
}

CommandLine::~CommandLine() = default;

void CommandLine::operand(const std::string& name, std::string& value, const std::string& help) {
  parser_->app.add_option(name, value, help)->required()->type_name("");
}

void CommandLine::operands(const std::string& name, std::vector<std::string>& values,
                           const std::string& help) {
  parser_->app.add_option(name, values, help)->required()->type_name("");
}

void CommandLine::flag(const std::string& name, bool& value, const std::string& help) {
  parser_->app.add_flag(name, value, help);
}

void CommandLine::option(const std::string& name, const std::string& value_name,
                         const std::string& help, Handler handler) {
  CLI::Option* option = parser_->app.add_option(name)->description(help);
  option->type_name(value_name)->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
  parser_->handlers[option] = std::move(handler);
}

void CommandLine::option(const std::string& name, const std::string& value_name,
                         const std::string& help, std::string& value) {
  option(name, value_name, help, [&value](const std::string& text) { value = text; });
}

void CommandLine::parse() {
  CLI::App& app = parser_->app;
  try {
    app.parse(std::vector<std::string>(parser_->words.rbegin(), parser_->words.rend()));
  } catch (const CLI::CallForHelp&) {
    std::cout << app.help();
    throw HelpShown();
  } catch (const CLI::ParseError& error) {
    throw InputError(error.what(), parser_->see_help());
  }
  for (const std::string& word : app.remaining()) {
    if (word != "--") parser_->refuse(word);
  }
  std::map<const CLI::Option*, std::size_t> seen;
  for (const CLI::Option* option : app.parse_order()) {
    const auto handler = parser_->handlers.find(option);
    if (handler == parser_->handlers.end()) continue;
    try {
      handler->second(option->results().at(seen[option]++));
    } catch (const InputError& error) {
      throw InputError(option->get_name() + ": " + error.diagnostic().cause,
                       error.diagnostic().mend);
    }
  }
}

}  // namespace cota::cli
