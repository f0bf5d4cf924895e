#pragma once

#include "panels/card_list.hpp"

namespace cota::gui {

/// A card for each lesson of the course.
class CourseList : public CardList {
  Q_OBJECT

 public:
  explicit CourseList(const gui::State& shown);

 signals:
  void chosen(const QString& path);

 protected:
  double draw_picture(const Canvas& canvas, const QRectF& room, int card) const override;
  void showEvent(QShowEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;
};

}  // namespace cota::gui
