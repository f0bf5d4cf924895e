#include "io/formats.hpp"

#include "cota/read.hpp"
#include "io/file.hpp"
#include "io/language/cota_writer.hpp"
#include "io/nl/reader.hpp"
#include "io/unicode.hpp"

namespace cota {

std::optional<Format> format_of(const std::filesystem::path& file) {
  const std::string ending = folded(to_utf8(file.extension()));
  if (ending == ".cota") return Format::Cota;
  if (ending == ".nl") return Format::Nl;
  return std::nullopt;
}

Reading load_model(const std::filesystem::path& file) {
  const std::string bytes = read_file(file);
  const std::string name = to_utf8(file);
  return format_of(file) == Format::Nl ? parse_nl(bytes, name) : parse_cota(bytes, name);
}

std::string cota_text(const Reading& reading) {
  return reading.typed.empty() ? write_cota(reading.model) : reading.typed;
}

Model read_model(const std::filesystem::path& file) { return load_model(file).model; }

Model parse_model(std::string_view text, std::string_view file) {
  return parse_cota(text, file).model;
}

}  // namespace cota
