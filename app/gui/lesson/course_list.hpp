#pragma once

#include <QListWidget>

#include "state/state.hpp"

namespace cota::gui {

/// A card for each lesson of the course.
class CourseList : public QListWidget {
  Q_OBJECT

 public:
  explicit CourseList(const gui::State& shown);

 signals:
  void chosen(const QString& path);

 protected:
  void showEvent(QShowEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;
};

}  // namespace cota::gui
