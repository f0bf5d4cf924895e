#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "cota/interval.hpp"
#include "cota/model.hpp"
#include "cota/options.hpp"

// What a fit to samples tells its observer: Sampled, then for each start FitStarted and its linear
// programs, then FitMinimized and, where the function is known, Polished. When maximising, a fit
// lies above the samples and its highest point is sought.

namespace cota {

/// constant + slopes'd + d'Hd / 2, where d is the point less the fit's centre.
struct FitPiece {
  double constant = 0;
  std::vector<double> slopes;
  std::vector<double> hessian;  ///< H, row by row. Empty for an affine piece.
};

/// The least of the pieces, plus the absolute value of each kink. When maximising, minus that.
struct Fit {
  Sense sense = Sense::Minimize;
  Point centre;
  std::vector<FitPiece> pieces;
  std::vector<FitPiece> kinks;
};

/// The samples are all that the fit will know. The step's box holds them.
struct Sampled {
  Samples samples;
  bool drawn = false;  ///< At random from a model's objective, and not given.
};

/// A descent begins, from a fit that is moved until it touches the samples.
struct FitStarted {
  enum class From { Flat, Random, Best };
  From from = From::Flat;
  std::size_t start = 1;
  Fit fit;
  double residual = 0;  ///< The sum of the gaps between the samples and the fit.
};

/// A linear program gave a piece that is not convex, and gets the row v'Hv >= 0.
struct FitCut {
  Fit fit;
  double eigenvalue = 0;  ///< The least of any piece, with the box scaled to a cube.
};

/// A linear program moved the fit, or showed that this descent is at its end.
struct Fitted {
  Fit fit;
  double residual = 0;
  double previous = 0;       ///< Equal to the residual at the end of a descent.
  std::size_t touching = 0;  ///< Samples that the fit touches.
};

/// The step's point is where the best fit is least on the box. That is a guess, and no bound.
struct FitMinimized {
  Fit fit;
  double residual = 0;
  double estimate = 0;
};

/// A local solve went from `from` to the step's point.
struct Polished {
  enum class Origin { Fit, BestSample };
  Origin origin = Origin::Fit;
  Point from;
  std::optional<double> value;  ///< None if it found no feasible point.
};

}  // namespace cota
