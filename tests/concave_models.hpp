#pragma once

#include <string>
#include <vector>

#include "support/random.hpp"

// Seeded models in the plain language, for the tests and the benchmark of concave minimisation.

namespace cota {

inline int whole_between(Random& random, int lo, int hi) {
  return lo + static_cast<int>(random.below(hi - lo + 1));
}

struct ConcaveRecipe {
  int variables = 2;
  int rows = 2;
  int largest = 5;  ///< Each variable lies from 0 to this.
  bool integer = true;
  bool coupled = false;  ///< Add terms that tie the variables together.
};

/// A concave cost of each variable, on a polytope. Small whole coefficients make many of its
/// vertices degenerate.
inline std::string concave_program_text(std::uint64_t seed, ConcaveRecipe recipe) {
  Random random(seed);
  const auto number = [&](int lo, int hi) {
    return "(" + std::to_string(whole_between(random, lo, hi)) + ")";
  };
  const auto x = [](int j) { return "x" + std::to_string(j + 1); };
  std::string text = "minimize 0";
  for (int j = 0; j < recipe.variables; ++j) {
    text += " + " + number(-6, 1) + "*" + x(j);
    const std::vector<std::string> costs = {
        "-(" + x(j) + " - " + number(0, 3 * recipe.largest) + "/4)^2", "3*sqrt(" + x(j) + ")",
        "2*step(" + x(j) + ")", "min(2*" + x(j) + ", " + x(j) + "/2 + 2)",
        "log(1 + 3*" + x(j) + ")"};
    text += " + " + number(1, 3) + "*(";
    text += costs[random.below(costs.size())] + ")";
  }
  if (recipe.coupled) {
    text +=
        " - (x1 - 2*" + x(recipe.variables - 1) + " + " + number(-2, 2) + ")^2/4 + sqrt(x1 + 2*x2)";
  }
  text += "\nsubject to\n";
  for (int i = 0; i < recipe.rows; ++i) {
    int size = 0;
    for (int j = 0; j < recipe.variables; ++j) {
      const int coefficient = whole_between(random, -2, 5);
      size += std::max(coefficient, 0);
      text += " + (" + std::to_string(coefficient) + ")*" + x(j);
    }
    const bool equation = recipe.variables > 2 && recipe.variables < 6 && random.below(8) == 0;
    text += (equation ? " = " : " <= ") +
            std::to_string(size * recipe.largest * whole_between(random, 2, 6) / 10) + ";\n";
  }
  for (int j = 0; j < recipe.variables; ++j) {
    text += "0 <= " + x(j) + " <= " + std::to_string(recipe.largest) + "\n";
    if (recipe.integer) text += "integer " + x(j) + "\n";
  }
  return text;
}

/// Factory i makes y at the cost charge * step(y) + scale * sqrt(y), and all of them together pay
/// the cube root of a weighted sum.
struct TransportProblem {
  struct Factory {
    int charge = 0;
    int scale = 0;
    int weight = 0;
    int capacity = 0;
    std::vector<int> costs;  ///< For each customer.
  };
  std::vector<Factory> factories;
  std::vector<int> demands;

  TransportProblem(std::uint64_t seed, int factory_count, int customers, int largest_demand) {
    Random random(seed);
    int total = 0;
    for (int j = 0; j < customers; ++j)
      total += demands.emplace_back(whole_between(random, 1, largest_demand));
    for (int i = 0; i < factory_count; ++i) {
      Factory factory{whole_between(random, 0, total / 2), whole_between(random, 2, 8 + customers),
                      whole_between(random, 1, 6),
                      whole_between(random, (total + 1) / 2, total + 2)};
      for (int j = 0; j < customers; ++j) factory.costs.push_back(whole_between(random, 1, 12));
      factories.push_back(factory);
    }
  }

  std::string text() const {
    using std::to_string;
    std::string objective = "minimize 0";
    std::string shared = "0";
    std::string rows = "subject to\n";
    const auto flow = [](std::size_t i, std::size_t j) {
      return "x" + to_string(i + 1) + "_" + to_string(j + 1);
    };
    for (std::size_t i = 0; i < factories.size(); ++i) {
      const Factory& factory = factories[i];
      const std::string y = "y" + to_string(i + 1);
      objective += " + " + to_string(factory.charge) + "*step(" + y + ")";
      objective += " + " + to_string(factory.scale) + "*sqrt(" + y + ")";
      shared += " + " + to_string(factory.weight) + "*" + y;
      rows += "0 <= " + y + " <= " + to_string(factory.capacity) + "\n";
      std::string sum = y + " = 0";
      for (std::size_t j = 0; j < demands.size(); ++j) {
        objective += " + " + to_string(factory.costs[j]) + "*" + flow(i, j);
        sum += " + " + flow(i, j);
        rows += flow(i, j) + " >= 0\n";
      }
      rows += sum + "\n";
    }
    for (std::size_t j = 0; j < demands.size(); ++j) {
      for (std::size_t i = 0; i < factories.size(); ++i) rows += (i == 0 ? "" : " + ") + flow(i, j);
      rows += " = " + to_string(demands[j]) + "\n";
    }
    return objective + " + (" + shared + ")^(1/3)\n" + rows;
  }
};

}  // namespace cota
