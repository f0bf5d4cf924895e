#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace cota::cli {

/// Thrown by CommandLine::parse once it has printed the help.
struct HelpShown {};

/// The arguments of one command. Declare them, then call `parse`. This is the only place that
/// sees CLI11, which takes long to compile.
class CommandLine {
 public:
  using Handler = std::function<void(const std::string& value)>;

  CommandLine(std::string_view command, std::string_view summary, std::vector<std::string> words);
  ~CommandLine();
  CommandLine(const CommandLine&) = delete;
  CommandLine& operator=(const CommandLine&) = delete;

  /// Operands are required.
  void operand(const std::string& name, std::string& value, const std::string& help);
  void operands(const std::string& name, std::vector<std::string>& values, const std::string& help);
  void flag(const std::string& name, bool& value, const std::string& help);

  /// An option may be repeated. Handlers are called in the order of the command line, so one
  /// option can apply to the one before it. An InputError from a handler gains the option's name.
  void option(const std::string& name, const std::string& value_name, const std::string& help,
              Handler handler);
  void option(const std::string& name, const std::string& value_name, const std::string& help,
              std::string& value);

  /// Throws InputError or HelpShown.
  void parse();

 private:
  struct Parser;
  std::unique_ptr<Parser> parser_;
};

}  // namespace cota::cli
