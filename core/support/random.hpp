#pragma once

#include <cstddef>
#include <cstdint>

namespace cota {

/// Seeded random numbers that are the same on every system, which <random>'s distributions are not.
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) {}

  /// The SplitMix64 generator of Steele, Lea and Flood.
  std::uint64_t bits() {
    std::uint64_t z = state_ += 0x9e3779b97f4a7c15U;
    z = (z ^ (z >> 30U)) * 0xbf58476d1ce4e5b9U;
    z = (z ^ (z >> 27U)) * 0x94d049bb133111ebU;
    return z ^ (z >> 31U);
  }

  double uniform(double lo = 0, double hi = 1) {
    const double share = static_cast<double>(bits() >> 11U) * 0x1p-53;
    return lo + share * (hi - lo);
  }

  /// One of 0 to count - 1.
  std::size_t below(std::size_t count) { return bits() % count; }

 private:
  std::uint64_t state_;
};

}  // namespace cota
