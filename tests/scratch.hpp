#pragma once

#include <filesystem>
#include <random>
#include <string>

#include "io/file.hpp"

namespace cota {

/// A folder for a test's files, removed at the end. Its name has a space and an accent.
class Scratch {
 public:
  Scratch() { std::filesystem::create_directory(folder_); }
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch() {
    std::error_code ignored;
    std::filesystem::remove_all(folder_, ignored);
  }

  const std::filesystem::path& folder() const { return folder_; }
  std::filesystem::path operator/(const std::string& name) const {
    return folder_ / path_from_utf8(name);
  }

  std::filesystem::path write(const std::string& name, const std::string& bytes) const {
    write_file(*this / name, bytes);
    return *this / name;
  }

 private:
  std::filesystem::path folder_ =
      std::filesystem::temp_directory_path() /
      path_from_utf8("cota prueba número " + std::to_string(std::random_device()()));
};

}  // namespace cota
