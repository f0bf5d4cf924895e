#pragma once

#include <sys/wait.h>

#include <cstdlib>
#include <nlohmann/json.hpp>
#include <string>

#include "catch.hpp"
#include "reference.hpp"
#include "scratch.hpp"

namespace cota {

struct Ran {
  int status = 0;
  std::string out;
  std::string err;

  /// Throws unless standard output is one value and nothing else.
  nlohmann::ordered_json json() const { return nlohmann::ordered_json::parse(out); }
  bool says(const std::string& part) const { return (out + err).find(part) != std::string::npos; }
};

inline std::string quoted(const std::filesystem::path& path) { return "'" + path.string() + "'"; }

/// Runs a shell command in the project's folder, with the built programs on the path.
inline Ran shell(const std::string& command) {
  const Scratch scratch;
  const std::string line = "cd " + quoted(source_path("")) +
                           " && PATH='" COTA_BIN_DIR "':$PATH && (" + command + ") >" +
                           quoted(scratch / "out") + " 2>" + quoted(scratch / "err");
  const int status = std::system(line.c_str());
  return {WEXITSTATUS(status), read_file(scratch / "out"), read_file(scratch / "err")};
}

}  // namespace cota
