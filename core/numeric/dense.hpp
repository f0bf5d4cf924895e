#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

// Small dense algebra. Eigen does the work, in one file, because it is slow to compile.

namespace cota {

using Vector = std::vector<double>;

/// Stored row by row.
class Matrix {
 public:
  Matrix() = default;
  /// All zeros.
  Matrix(std::size_t rows, std::size_t columns)
      : rows_(rows), columns_(columns), entries_(rows * columns) {}
  static Matrix identity(std::size_t size);

  std::size_t rows() const { return rows_; }
  std::size_t columns() const { return columns_; }

  double& operator()(std::size_t i, std::size_t j) { return entries_[i * columns_ + j]; }
  double operator()(std::size_t i, std::size_t j) const { return entries_[i * columns_ + j]; }

  std::span<double> row(std::size_t i) { return entries().subspan(i * columns_, columns_); }
  std::span<const double> row(std::size_t i) const {
    return entries().subspan(i * columns_, columns_);
  }

  std::span<double> entries() { return entries_; }
  std::span<const double> entries() const { return entries_; }

 private:
  std::size_t rows_ = 0;
  std::size_t columns_ = 0;
  Vector entries_;
};

double dot(std::span<const double> a, std::span<const double> b);
double norm(std::span<const double> a);
/// The largest absolute entry.
double max_norm(std::span<const double> a);
bool all_finite(std::span<const double> a);

/// sum += factor * a
void add_scaled(std::span<double> sum, double factor, std::span<const double> a);
Vector scaled(double factor, std::span<const double> a);
/// a - b
Vector difference(std::span<const double> a, std::span<const double> b);
/// m += factor * a a'
void add_outer(Matrix& m, double factor, std::span<const double> a);

Matrix transposed(const Matrix& a);
Vector operator*(const Matrix& a, std::span<const double> x);
Matrix operator*(const Matrix& a, const Matrix& b);
/// a' y
Vector transposed_times(const Matrix& a, std::span<const double> y);
/// z' h z: the quadratic form `h` on the space that the columns of `z` span.
Matrix restricted(const Matrix& h, const Matrix& z);
Matrix columns_of(const Matrix& a, std::span<const std::size_t> chosen);
Matrix rows_of(const Matrix& a, std::span<const std::size_t> chosen);

/// The x with a x = b, for a square `a`. None if `a` is singular to working precision.
std::optional<Vector> solve_linear(const Matrix& a, std::span<const double> b);
std::optional<Matrix> inverse(const Matrix& a);

/// The shortest x among those that minimise |a x - b|, for any shape and rank.
Vector least_squares(const Matrix& a, std::span<const double> b);

/// The lower triangular l with l l' = a. None unless `a` is positive definite.
std::optional<Matrix> cholesky(const Matrix& a);
/// The x with l l' x = b.
Vector solve_cholesky(const Matrix& l, std::span<const double> b);
Matrix inverse_of_lower(const Matrix& l);

/// As many independent columns as the rank, longest first. A column counts as dependent when less
/// of it is new than `tolerance` times the longest.
std::vector<std::size_t> independent_columns(const Matrix& a, double tolerance = 1e-10);

/// Orthonormal columns that span the solutions of a x = 0.
Matrix null_space(const Matrix& a, double tolerance = 1e-10);

struct Spectrum {
  Vector values;   ///< In increasing order.
  Matrix vectors;  ///< Row k is a unit eigenvector for values[k].
};

/// Of a symmetric matrix. The values are NaN if an entry is not finite.
Spectrum spectrum(const Matrix& a);

}  // namespace cota
