#pragma once

#include <map>
#include <vector>

#include "model/standard_form.hpp"

namespace cota {

/// Adds columns to a standard form, never two for the same formula.
class ColumnTable {
 public:
  explicit ColumnTable(StandardForm& form) : form_(form) {}

  const StandardForm& form() const { return form_; }

  /// The column that equals `formula`. A linear one must be normalized.
  std::size_t column(Formula formula);
  std::optional<std::size_t> find(const Formula& formula) const;

  /// The column for x*y, which is a square if they are the same.
  std::size_t product(std::size_t x, std::size_t y);

  /// Says that an existing column also equals `formula`.
  void restate(std::size_t column, Formula formula);

 private:
  using Fingerprint = std::vector<double>;
  static Fingerprint fingerprint(const Formula& formula);
  bool is_integer(const Formula& formula) const;

  StandardForm& form_;
  std::map<Fingerprint, std::size_t> columns_;
};

/// The two columns whose product `column` is, if it is one. They are the same for a square.
std::optional<Product> factors_of(const StandardForm& form, std::size_t column);

/// Whether the sum is a whole number whenever the integer columns are.
bool is_integral(const LinearForm& sum, const std::vector<bool>& integer);

/// Takes the terms of some columns out of `sum`, and puts others in.
void replace_terms(LinearForm& sum, std::vector<std::size_t> columns,
                   std::span<const LinearTerm> replacements);

}  // namespace cota
