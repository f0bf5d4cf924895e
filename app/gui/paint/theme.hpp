#pragma once

#include <QColor>
#include <array>

class QPalette;

namespace cota::gui {

/// Every colour of the program, by its meaning. The hues are those of Okabe and Ito, which stay
/// apart in the common kinds of colour blindness.
struct Theme {
  QColor paper;
  QColor panel;  ///< Behind controls.
  QColor ink;
  QColor faint;  ///< Secondary text.
  QColor rule;   ///< Grid lines and borders.

  QColor function;    ///< The truth: the objective, or a constraint's body.
  QColor relaxation;  ///< Whatever comes from the relaxation: region, estimator, bound.
  QColor incumbent;
  QColor tightening;
  QColor alert;  ///< Errors, and proofs of infeasibility.
  QColor infeasible;
  QColor highlight;  ///< Behind what is current or selected.

  QColor best;  ///< The ends of the contours' ramp.
  QColor worst;

  std::array<QColor, 6> series;  ///< For things that differ only in being different.

  /// From `best` at 0 to `worst` at 1.
  QColor ramp(double share) const { return mix(best, worst, share); }

  /// A hue with enough contrast to be read as text on `paper`.
  QColor as_text(const QColor& colour) const { return mix(colour, ink, 0.3); }

  QPalette palette() const;

  static QColor mix(const QColor& from, const QColor& to, double share);
  static const Theme& light();
  static const Theme& dark();
};

QColor translucent(QColor colour, double opacity);

}  // namespace cota::gui
