#pragma once

#include <functional>

#include "export/figure.hpp"

// Each of these throws InputError if it fails, and then leaves the old file as it was.

namespace cota::gui {

enum class FigureFormat { Png, Svg, Pdf, Tikz };

/// By the file's ending.
FigureFormat figure_format(const QString& path);

void save_figure(const Figure& figure, const QString& path);
void save_image(const QImage& image, const QString& path);

inline constexpr std::size_t most_pages = 2000;

/// A PDF with a page for each step. `go_on` hears of each page, and may call it all off.
/// A `second` run, if there is one, is stepped along.
void save_handout(State& state, State* second, const Figure& page, const QString& path,
                  const std::function<bool(std::size_t)>& go_on = {});

/// The run as a trace that reopens at the current step.
void save_trace(const State& state, const QString& path);

/// As pixels and as SVG; the program that pastes takes what it likes best.
void copy_figure(const Figure& figure);

}  // namespace cota::gui
