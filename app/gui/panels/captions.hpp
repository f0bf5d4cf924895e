#pragma once

#include <QWidget>

#include "paint/canvas.hpp"
#include "state/state.hpp"

// The words above and below the views. They are painted, so that a slide can have them too.

namespace cota::gui {

/// A step's sentence, typeset.
QString sentence_at(const scene::Recording& recording, std::size_t step);

/// The step that the caption tells: the current one, or the last of the selected node's.
std::size_t captioned_step(const State& state);

/// The model's title, or else its file's name.
QString title_of(const scene::Problem& problem);

/// In ems.
inline constexpr double heading_height = 2.4;
inline constexpr double caption_height = 4.0;

void draw_heading(const Canvas& canvas, const QRectF& rect, const State& state);
void draw_caption(const Canvas& canvas, const QRectF& rect, const State& state);

class CaptionStrip : public QWidget {
 public:
  enum class Kind { Heading, Caption };

  CaptionStrip(const State& state, Kind kind);

  void set_em(double em);

 protected:
  void paintEvent(QPaintEvent* event) override;

 private:
  const State& state_;
  Kind kind_;
  double em_ = 14;
};

}  // namespace cota::gui
