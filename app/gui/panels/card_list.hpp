#pragma once

#include <QListWidget>

#include "paint/canvas.hpp"
#include "state/state.hpp"

namespace cota::gui {

/// A grid of cards, each with a picture, a title and a few words. A subclass sets the grid's size.
class CardList : public QListWidget {
  Q_OBJECT

 signals:
  void picked(int card);

 protected:
  /// `height` is a card's, with its margin, in ems.
  CardList(const gui::State& shown, double height);

  void add_card(const QString& title, const QString& words);

  /// At the left of `room`. It returns how much of the width it took.
  virtual double draw_picture(const Canvas& canvas, const QRectF& room, int card) const = 0;

  const Theme& theme() const { return *shown_.look().theme; }

 private:
  class Delegate;

  const gui::State& shown_;
  double height_;
};

}  // namespace cota::gui
