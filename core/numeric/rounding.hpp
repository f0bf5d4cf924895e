#pragma once

#include <bit>
#include <cmath>
#include <cstdint>
#include <limits>

#include "cota/interval.hpp"

// Arithmetic rounded down or up, without touching the processor's rounding mode. Each operation
// finds the sign of its own rounding error exactly, so an exact result stays exact.

namespace cota {

inline constexpr double largest = std::numeric_limits<double>::max();
inline constexpr double undefined = std::numeric_limits<double>::quiet_NaN();

/// Below this size the rounding error of a product or a quotient can itself underflow.
inline constexpr double nearly_underflowing = 0x1p-900;

inline double next_up(double x) {
  if (!(x < infinity)) return x;
  if (x == 0) return std::numeric_limits<double>::denorm_min();
  return std::bit_cast<double>(std::bit_cast<std::int64_t>(x) + (x > 0 ? 1 : -1));
}

inline double next_down(double x) { return -next_up(-x); }

/// `x`, or the next number up if the exact result was above it. `x` is finite, and not zero if so.
inline double up_if(bool exact_is_above, double x) {
  const auto bits = std::bit_cast<std::int64_t>(x);
  const std::int64_t away = (bits >> 63) | 1;  // No branch: the sign of an error is unpredictable.
  return std::bit_cast<double>(bits + away * static_cast<std::int64_t>(exact_is_above));
}

inline double add_up(double a, double b) {
  const double sum = a + b;
  if (!(std::abs(sum) < 0x1p1022)) {
    if (std::isnan(sum)) return infinity;
    return std::isinf(a) || std::isinf(b) ? sum : next_up(sum);
  }
  const double part_of_b = sum - a;  // Knuth's two-sum.
  const double error = (a - (sum - part_of_b)) + (b - part_of_b);
  return up_if(!(error <= 0), sum);
}

inline double add_down(double a, double b) { return -add_up(-a, -b); }

/// Zero times infinity is zero here: an infinite end of an interval is never attained.
inline double mul_up(double a, double b) {
  const double product = a * b;
  const double size = std::abs(product);
  if (size >= nearly_underflowing && size < infinity) {
    return up_if(std::fma(a, b, -product) > 0, product);
  }
  if (a == 0 || b == 0) return 0;
  if (product == 0 && std::signbit(product)) return 0;
  return std::isinf(a) || std::isinf(b) ? product : next_up(product);
}

inline double mul_down(double a, double b) { return -mul_up(-a, b); }

/// `b` is not zero, and not infinite if `a` is.
inline double div_up(double a, double b) {
  const double quotient = a / b;
  if (a == 0 || std::isinf(a) || std::isinf(b)) return quotient;
  if (quotient == 0 && std::signbit(quotient)) return 0;
  const double size = std::abs(quotient);
  if (size < nearly_underflowing || size == infinity || std::abs(a) < nearly_underflowing) {
    return next_up(quotient);
  }
  const double remainder = std::fma(-quotient, b, a);
  return up_if(b > 0 ? remainder > 0 : remainder < 0, quotient);
}

inline double div_down(double a, double b) { return -div_up(-a, b); }

}  // namespace cota
