#include "numeric/dense.hpp"

#include <Eigen/Cholesky>
#include <Eigen/Eigenvalues>
#include <Eigen/LU>
#include <Eigen/QR>
#include <algorithm>
#include <cmath>

#include "numeric/rounding.hpp"

namespace cota {
namespace {

using RowMajor = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;
using PivotedQr = Eigen::ColPivHouseholderQR<Eigen::MatrixXd>;

Eigen::Index count(std::size_t size) { return static_cast<Eigen::Index>(size); }

Eigen::Map<const Eigen::VectorXd> view(std::span<const double> a) {
  return {a.data(), count(a.size())};
}

Eigen::Map<const RowMajor> view(const Matrix& a) {
  return {a.entries().data(), count(a.rows()), count(a.columns())};
}

Matrix matrix_from(const Eigen::MatrixXd& a) {
  Matrix result(a.rows(), a.cols());
  Eigen::Map<RowMajor>(result.entries().data(), a.rows(), a.cols()) = a;
  return result;
}

PivotedQr pivoted_qr(const Eigen::MatrixXd& a, double tolerance) {
  PivotedQr qr(a);
  qr.setThreshold(tolerance);
  return qr;
}

}  // namespace

Matrix Matrix::identity(std::size_t size) {
  Matrix result(size, size);
  for (std::size_t i = 0; i < size; ++i) result(i, i) = 1;
  return result;
}

double dot(std::span<const double> a, std::span<const double> b) { return view(a).dot(view(b)); }

double norm(std::span<const double> a) { return std::sqrt(dot(a, a)); }

double max_norm(std::span<const double> a) {
  double most = 0;
  for (const double entry : a) most = std::max(most, std::abs(entry));
  return most;
}

bool all_finite(std::span<const double> a) {
  return std::all_of(a.begin(), a.end(), [](double entry) { return std::isfinite(entry); });
}

void add_scaled(std::span<double> sum, double factor, std::span<const double> a) {
  if (factor == 0) return;  // Our matrices are mostly zeros, so this is most calls.
  Eigen::Map<Eigen::VectorXd>(sum.data(), count(sum.size())) += factor * view(a);
}

Vector scaled(double factor, std::span<const double> a) {
  Vector result(a.size());
  add_scaled(result, factor, a);
  return result;
}

Vector difference(std::span<const double> a, std::span<const double> b) {
  Vector result(a.begin(), a.end());
  add_scaled(result, -1, b);
  return result;
}

void add_outer(Matrix& m, double factor, std::span<const double> a) {
  for (std::size_t i = 0; i < a.size(); ++i) add_scaled(m.row(i), factor * a[i], a);
}

Matrix transposed(const Matrix& a) {
  Matrix result(a.columns(), a.rows());
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t j = 0; j < a.columns(); ++j) result(j, i) = a(i, j);
  }
  return result;
}

Vector operator*(const Matrix& a, std::span<const double> x) {
  Vector result(a.rows());
  for (std::size_t i = 0; i < a.rows(); ++i) result[i] = dot(a.row(i), x);
  return result;
}

Matrix operator*(const Matrix& a, const Matrix& b) {
  Matrix result(a.rows(), b.columns());
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t k = 0; k < a.columns(); ++k) add_scaled(result.row(i), a(i, k), b.row(k));
  }
  return result;
}

Vector transposed_times(const Matrix& a, std::span<const double> y) {
  Vector result(a.columns());
  for (std::size_t i = 0; i < a.rows(); ++i) add_scaled(result, y[i], a.row(i));
  return result;
}

Matrix restricted(const Matrix& h, const Matrix& z) { return transposed(z) * (h * z); }

Matrix columns_of(const Matrix& a, std::span<const std::size_t> chosen) {
  Matrix result(a.rows(), chosen.size());
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t k = 0; k < chosen.size(); ++k) result(i, k) = a(i, chosen[k]);
  }
  return result;
}

Matrix rows_of(const Matrix& a, std::span<const std::size_t> chosen) {
  Matrix result(chosen.size(), a.columns());
  for (std::size_t k = 0; k < chosen.size(); ++k) {
    std::copy_n(a.row(chosen[k]).begin(), a.columns(), result.row(k).begin());
  }
  return result;
}

std::optional<Vector> solve_linear(const Matrix& a, std::span<const double> b) {
  if (a.rows() == 0) return Vector();
  const Eigen::FullPivLU<Eigen::MatrixXd> lu(view(a));
  if (!lu.isInvertible()) return std::nullopt;
  const Eigen::MatrixXd x = lu.solve(Eigen::MatrixXd(view(b)));
  if (!x.allFinite()) return std::nullopt;
  return Vector(x.data(), x.data() + x.size());
}

std::optional<Matrix> inverse(const Matrix& a) {
  if (a.rows() == 0) return a;
  const Eigen::FullPivLU<Eigen::MatrixXd> lu(view(a));
  if (!lu.isInvertible()) return std::nullopt;
  const Eigen::MatrixXd unit = Eigen::MatrixXd::Identity(lu.rows(), lu.rows());
  const Eigen::MatrixXd x = lu.solve(unit);
  if (!x.allFinite()) return std::nullopt;
  return matrix_from(x);
}

Vector least_squares(const Matrix& a, std::span<const double> b) {
  if (max_norm(a.entries()) == 0) return Vector(a.columns());
  const Eigen::CompleteOrthogonalDecomposition<Eigen::MatrixXd> factors{Eigen::MatrixXd(view(a))};
  const Eigen::MatrixXd x = factors.solve(Eigen::MatrixXd(view(b)));
  return {x.data(), x.data() + x.size()};
}

std::optional<Matrix> cholesky(const Matrix& a) {
  if (a.rows() == 0) return a;
  const Eigen::LLT<Eigen::MatrixXd> factors(view(a));
  if (factors.info() != Eigen::Success) return std::nullopt;
  Matrix l(a.rows(), a.rows());
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t j = 0; j <= i; ++j) l(i, j) = factors.matrixLLT()(count(i), count(j));
    if (!std::isfinite(l(i, i))) return std::nullopt;
  }
  return l;
}

Vector solve_cholesky(const Matrix& l, std::span<const double> b) {
  Vector x(b.begin(), b.end());
  const std::span<double> all(x);
  for (std::size_t i = 0; i < x.size(); ++i) {
    x[i] = (x[i] - dot(l.row(i).first(i), all.first(i))) / l(i, i);
  }
  for (std::size_t i = x.size(); i-- > 0;) {
    x[i] /= l(i, i);
    add_scaled(all.first(i), -x[i], l.row(i).first(i));
  }
  return x;
}

Matrix inverse_of_lower(const Matrix& l) {
  Matrix result(l.rows(), l.rows());
  for (std::size_t i = 0; i < l.rows(); ++i) {
    result(i, i) = 1 / l(i, i);
    for (std::size_t k = 0; k < i; ++k) {
      if (l(i, k) == 0) continue;
      add_scaled(result.row(i).first(k + 1), -l(i, k) * result(i, i), result.row(k).first(k + 1));
    }
  }
  return result;
}

std::vector<std::size_t> independent_columns(const Matrix& a, double tolerance) {
  if (max_norm(a.entries()) == 0) return {};
  const PivotedQr qr = pivoted_qr(view(a), tolerance);
  const int* order = qr.colsPermutation().indices().data();
  return {order, order + qr.rank()};
}

Matrix null_space(const Matrix& a, double tolerance) {
  if (max_norm(a.entries()) == 0) return Matrix::identity(a.columns());
  const PivotedQr qr = pivoted_qr(view(a).transpose(), tolerance);
  const Eigen::Index size = count(a.columns());
  Eigen::MatrixXd basis = Eigen::MatrixXd::Identity(size, size).rightCols(size - qr.rank());
  if (basis.size() > 0) basis.applyOnTheLeft(qr.householderQ());
  return matrix_from(basis);
}

Spectrum spectrum(const Matrix& a) {
  if (a.rows() == 0) return {};
  if (!all_finite(a.entries())) return {Vector(a.rows(), undefined), Matrix::identity(a.rows())};
  const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver{Eigen::MatrixXd(view(a))};
  const Eigen::VectorXd& values = solver.eigenvalues();
  return {Vector(values.data(), values.data() + values.size()),
          transposed(matrix_from(solver.eigenvectors()))};
}

}  // namespace cota
