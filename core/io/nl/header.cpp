#include "io/nl/header.hpp"

#include <algorithm>
#include <array>
#include <numeric>

#include "io/limits.hpp"
#include "support/phrase.hpp"

namespace cota {
namespace {

using Counts = std::array<std::size_t, 8>;

/// Older writers leave out the later counts of a line, which are then zero.
Counts read_counts(NlScanner& scanner, std::size_t required) {
  Counts counts{};
  for (std::size_t i = 0; i < required || (i < counts.size() && !scanner.at_line_end()); ++i) {
    const std::int64_t count = scanner.integer();
    if (count < 0 || count > INT32_MAX) scanner.fail(phrase("a count cannot be %1", count));
    counts[i] = count;
  }
  scanner.end_line();
  return counts;
}

void read_options(NlScanner& scanner, NlHeader& header) {
  const std::size_t count = scanner.at_line_end() ? 0 : scanner.index(10);
  for (std::size_t i = 0; i < count; ++i) header.options.push_back(scanner.integer());
  if (count > 1 && header.options[1] == 3) header.bound_tolerance = scanner.real();
  while (!scanner.at_line_end()) scanner.name();
  scanner.end_line();
}

void read_sizes(NlScanner& scanner, NlHeader& header) {
  const Counts sizes = read_counts(scanner, 3);
  header.variables = sizes[0];
  header.constraints = sizes[1];
  header.objectives = sizes[2];
  if (header.variables > max_variables) {
    scanner.fail(phrase("the model has more variables than the limit of %1", max_variables));
  }
  if (std::max(header.constraints, header.objectives) > max_constraints) {
    scanner.fail(phrase("the model has more constraints than the limit of %1", max_constraints));
  }
}

void check_groups(const NlScanner& scanner, const NlHeader& header) {
  std::size_t begin = 0;
  for (const NlHeader::Group& group : header.groups) {
    if (begin + group.integers > group.end) {
      scanner.fail(phrase("the header's counts of nonlinear and integer variables do not add up"));
    }
    begin = group.end;
  }
}

}  // namespace

NlHeader read_nl_header(NlScanner& scanner) {
  const char form = scanner.letter();
  if (form != 'g' && form != 'b') {
    scanner.fail(phrase("this is not an .nl file, which begins with 'g' or 'b'"));
  }
  NlHeader header;
  read_options(scanner, header);
  read_sizes(scanner, header);
  read_counts(scanner, 2);  // Nonlinear constraints and objectives.
  read_counts(scanner, 2);  // Network constraints, which are ordinary rows.
  const Counts nonlinear = read_counts(scanner, 3);
  const Counts machine = read_counts(scanner, 2);
  const Counts discrete = read_counts(scanner, 2);
  header.groups = {{nonlinear[2], discrete[2]},
                   {nonlinear[0], discrete[3]},
                   {std::max(nonlinear[0], nonlinear[1]), discrete[4]},
                   {header.variables, discrete[0] + discrete[1]}};
  header.binaries = discrete[0];
  check_groups(scanner, header);
  const Counts nonzeros = read_counts(scanner, 2);
  header.constraint_nonzeros = nonzeros[0];
  header.objective_nonzeros = nonzeros[1];
  read_counts(scanner, 2);  // The longest names.
  const Counts defined = read_counts(scanner, 3);
  header.defined_variables = std::accumulate(defined.begin(), defined.begin() + 5, std::size_t{0});
  if (form == 'b') scanner.switch_to_binary(machine[2] == 2);
  return header;
}

}  // namespace cota
