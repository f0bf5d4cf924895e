#pragma once

#include <vector>

#include "panels/card_list.hpp"
#include "state/opening.hpp"
#include "state/state.hpp"

namespace cota::gui {

/// The examples as cards. It solves them one by one in the background, for their thumbnails.
class Gallery : public CardList {
  Q_OBJECT

 public:
  explicit Gallery(const gui::State& shown);

 signals:
  void chosen(const cota::gui::Opening& example);

 protected:
  double draw_picture(const Canvas& canvas, const QRectF& room, int card) const override;
  void showEvent(QShowEvent* event) override;
  void paintEvent(QPaintEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;

 private:
  void refresh_thumbnails();
  void solve_next();
  void draw_thumbnail();

  std::vector<Opening> examples_;
  gui::State solver_;
  int next_ = 0;
  int thumbnail_side_ = 0;
  const Theme* drawn_in_ = nullptr;
};

}  // namespace cota::gui
