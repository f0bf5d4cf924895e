#include "fuzz.hpp"
#include "io/table.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  try {
    const cota::Table table = cota::parse_table(cota::as_text(data, size));
    for (const std::vector<double>& row : table.rows) {
      if (row.size() != table.names.size()) throw std::logic_error("a row has another length");
    }
    if (table.rows.empty() || table.names.size() < 2) throw std::logic_error("the table is empty");
  } catch (const cota::InputError&) {
  }
  return 0;
}
