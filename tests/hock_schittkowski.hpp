#pragma once

#include <cmath>
#include <string>
#include <vector>

#include "cota/options.hpp"
#include "cota/read.hpp"

// Problems, starts and optima from W. Hock and K. Schittkowski, Test Examples for Nonlinear
// Programming Codes (1981).

namespace cota {

struct PublishedProblem {
  int number = 0;
  double optimum = 0;
  Point start;  ///< Of x1, x2 and so on.
  std::string text;

  Model model() const { return parse_model(text); }

  Options options(const std::string& method) const {
    Options result{.method = method};
    for (std::size_t j = 0; j < start.size(); ++j) {
      result.start.push_back({"x" + std::to_string(j + 1), start[j]});
    }
    return result;
  }
};

inline std::vector<PublishedProblem> hock_schittkowski() {
  // clang-format off
  return {
      {7, -std::sqrt(3.0), {2, 2}, R"(
         minimize log(1 + x1^2) - x2
         (1 + x1^2)^2 + x2^2 = 4)"},
      {10, -1, {-10, 10}, R"(
         minimize x1 - x2
         3*x1^2 - 2*x1*x2 + x2^2 <= 1)"},
      {11, -8.498464223, {4.9, 0.1}, R"(
         minimize (x1 - 5)^2 + x2^2 - 25
         x2 - x1^2 >= 0)"},
      {22, 1, {2, 2}, R"(
         minimize (x1 - 2)^2 + (x2 - 1)^2
         x1 + x2 <= 2
         x2 - x1^2 >= 0)"},
      {26, 0, {-2.6, 2, 2}, R"(
         minimize (x1 - x2)^2 + (x2 - x3)^4
         (1 + x2^2)*x1 + x3^4 = 3)"},
      {27, 0.04, {2, 2, 2}, R"(
         minimize 0.01*(x1 - 1)^2 + (x2 - x1^2)^2
         x1 + x3^2 + 1 = 0)"},
      {29, -16 * std::sqrt(2.0), {1, 1, 1}, R"(
         minimize -x1*x2*x3
         x1^2 + 2*x2^2 + 4*x3^2 <= 48)"},
      {32, 1, {0.1, 0.7, 0.2}, R"(
         minimize (x1 + 3*x2 + x3)^2 + 4*(x1 - x2)^2
         6*x2 + 4*x3 - x1^3 >= 3
         x1 + x2 + x3 = 1
         x1 >= 0
         x2 >= 0
         x3 >= 0)"},
      {39, -1, {2, 2, 2, 2}, R"(
         minimize -x1
         x2 - x1^3 - x3^2 = 0
         x1^2 - x2 - x4^2 = 0)"},
      {40, -0.25, {0.8, 0.8, 0.8, 0.8}, R"(
         minimize -x1*x2*x3*x4
         x1^3 + x2^2 = 1
         x1^2*x4 - x3 = 0
         x4^2 - x2 = 0)"},
      {48, 0, {3, 5, -3, 2, -2}, R"(
         minimize (x1 - 1)^2 + (x2 - x3)^2 + (x4 - x5)^2
         x1 + x2 + x3 + x4 + x5 = 5
         x3 - 2*(x4 + x5) = -3)"},
      {53, 176.0 / 43, {2, 2, 2, 2, 2}, R"(
         minimize (x1 - x2)^2 + (x2 + x3 - 2)^2 + (x4 - 1)^2 + (x5 - 1)^2
         x1 + 3*x2 = 0
         x3 + x4 - 2*x5 = 0
         x2 - x5 = 0
         -10 <= x1 <= 10
         -10 <= x2 <= 10
         -10 <= x3 <= 10
         -10 <= x4 <= 10
         -10 <= x5 <= 10)"},
      {76, -4.681818181, {0.5, 0.5, 0.5, 0.5}, R"(
         minimize x1^2 + 0.5*x2^2 + x3^2 + 0.5*x4^2 - x1*x3 + x3*x4 - x1 - 3*x2 + x3 - x4
         x1 + 2*x2 + x3 + x4 <= 5
         3*x1 + x2 + 2*x3 - x4 <= 4
         x2 + 4*x3 >= 1.5
         x1 >= 0
         x2 >= 0
         x3 >= 0
         x4 >= 0)"},
      {79, 0.0787768209, {2, 2, 2, 2, 2}, R"(
         minimize (x1 - 1)^2 + (x1 - x2)^2 + (x2 - x3)^2 + (x3 - x4)^4 + (x4 - x5)^4
         x1 + x2^2 + x3^3 = 2 + 3*sqrt(2)
         x2 - x3^2 + x4 = 2*sqrt(2) - 2
         x1*x5 = 2)"},
      {100, 680.6300573, {1, 2, 0, 4, 0, 1, 1}, R"(
         minimize (x1 - 10)^2 + 5*(x2 - 12)^2 + x3^4 + 3*(x4 - 11)^2 + 10*x5^6 + 7*x6^2 + x7^4 -
           4*x6*x7 - 10*x6 - 8*x7
         2*x1^2 + 3*x2^4 + x3 + 4*x4^2 + 5*x5 <= 127
         7*x1 + 3*x2 + 10*x3^2 + x4 - x5 <= 282
         23*x1 + x2^2 + 6*x6^2 - 8*x7 <= 196
         4*x1^2 + x2^2 - 3*x1*x2 + 2*x3^2 + 5*x6 - 11*x7 <= 0)"},
  };
  // clang-format on
}

}  // namespace cota
