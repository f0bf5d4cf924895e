#pragma once

#include <stdexcept>
#include <string>

namespace cota {

/// A place in a text. Lines and columns count from 1, columns in characters; 0 means unknown.
struct Position {
  int line = 0;
  int column = 0;
  int length = 1;  ///< How many characters are meant, for underlining.
};

/// What is wrong with an input, where, and how to mend it.
struct Diagnostic {
  std::string cause;
  std::string mend;
  std::string file;
  Position position;
  std::string source_line;
};

/// `file:line:column: cause`, then the line, a caret and the mend, as far as they are known.
std::string to_string(const Diagnostic& diagnostic);

/// A faulty file or option, or a method that does not apply. Any other exception is our fault.
class InputError : public std::runtime_error {
 public:
  explicit InputError(Diagnostic diagnostic);
  explicit InputError(std::string cause, std::string mend = {});

  const Diagnostic& diagnostic() const { return diagnostic_; }

 private:
  Diagnostic diagnostic_;
};

}  // namespace cota
