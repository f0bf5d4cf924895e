#include "numeric/dense.hpp"

#include <algorithm>
#include <cmath>

#include "catch.hpp"

using namespace cota;

namespace {

Matrix matrix(std::size_t rows, std::size_t columns, const Vector& entries) {
  Matrix m(rows, columns);
  std::copy(entries.begin(), entries.end(), m.entries().begin());
  return m;
}

bool close(std::span<const double> a, const Vector& b) {
  return a.size() == b.size() && all_finite(a) && max_norm(difference(a, b)) < 1e-12;
}

}  // namespace

TEST_CASE("square systems are solved, and singular ones refused") {
  const Matrix a = matrix(2, 2, {0, 2, 1, 1});
  CHECK(close(solve_linear(a, Vector{4, 3}).value(), {1, 2}));
  CHECK(close(inverse(a).value().entries(), {-0.5, 1, 0.5, 0}));
  CHECK_FALSE(solve_linear(matrix(2, 2, {1, 2, 2, 4}), Vector{1, 1}));
  CHECK(solve_linear(Matrix(), Vector()).value().empty());
}

TEST_CASE("Cholesky factors exist for positive definite matrices only") {
  const Matrix l = cholesky(matrix(2, 2, {4, 2, 2, 10})).value();
  CHECK(close(l.entries(), {2, 0, 1, 3}));
  CHECK(close(solve_cholesky(l, Vector{6, 12}), {1, 1}));
  CHECK(close((inverse_of_lower(l) * l).entries(), {1, 0, 0, 1}));
  CHECK_FALSE(cholesky(matrix(2, 2, {1, 2, 2, 1})));
  CHECK_FALSE(cholesky(matrix(1, 1, {std::nan("")})));
}

TEST_CASE("rank-deficient matrices") {
  const Matrix a = matrix(2, 3, {1, 1, 0, 2, 2, 0});
  CHECK(independent_columns(a).size() == 1);
  CHECK(close(least_squares(a, Vector{2, 4}), {1, 1, 0}));
  const Matrix z = null_space(a);
  CHECK(close((a * z).entries(), {0, 0, 0, 0}));
  CHECK(close((transposed(z) * z).entries(), {1, 0, 0, 1}));
  CHECK(null_space(Matrix(0, 3)).columns() == 3);
  CHECK(null_space(Matrix::identity(2)).columns() == 0);
}

TEST_CASE("a symmetric matrix's eigenvectors are rows, in increasing order of value") {
  const Matrix a = matrix(3, 3, {2, 0, 1, 0, 7, 0, 1, 0, 2});
  const Spectrum s = spectrum(a);
  CHECK(close(s.values, {1, 3, 7}));
  for (std::size_t k = 0; k < 3; ++k) {
    CHECK(close(a * s.vectors.row(k), scaled(s.values[k], s.vectors.row(k))));
  }
}
