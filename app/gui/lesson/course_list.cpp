#include "lesson/course_list.hpp"

#include <algorithm>

#include "lesson/course.hpp"

namespace cota::gui {
namespace {

constexpr int finished_role = Qt::UserRole;
constexpr int course_columns = 3;
constexpr double lesson_card_height = 7.6;  // Ems.

}  // namespace

CourseList::CourseList(const gui::State& shown) : CardList(shown, lesson_card_height) {
  setObjectName("course");
  setAccessibleName(tr("Lessons"));
  for (const QString& path : course()) {
    const lesson::Lesson read = read_lesson(path);
    add_card(qt(read.title), qt(read.summary));
  }
  connect(this, &CardList::picked, this, [this](int card) { emit chosen(course()[card]); });
}

double CourseList::draw_picture(const Canvas& canvas, const QRectF& room, int card) const {
  const bool finished = item(card)->data(finished_role).toBool();
  const double radius = 1.15 * canvas.em;
  const QPointF badge = room.topLeft() + QPointF(radius, radius);
  const QColor hue = finished ? canvas.theme.incumbent : canvas.theme.function;
  canvas.marker(badge, {gui::Shape::Circle, hue, hue}, radius);
  canvas.text(badge, {}, QString::number(card + 1), Type::Title, canvas.theme.paper);
  if (finished) canvas.text(badge + QPointF(0, 2 * radius), {}, "✓", Type::Title, hue);
  return 2 * radius;
}

// Enter then opens the first lesson that is still to do.
void CourseList::showEvent(QShowEvent* event) {
  QListWidget::showEvent(event);
  const QStringList paths = course();
  for (int row = count(); row-- > 0;) {
    item(row)->setData(finished_role, is_finished(paths[row]));
    if (!is_finished(paths[row])) setCurrentRow(row);
  }
}

// The whole course is in sight at once.
void CourseList::resizeEvent(QResizeEvent* event) {
  const int rows = std::max(1, (count() + course_columns - 1) / course_columns);
  const int margin = fontMetrics().height() * 3 / 2;
  setGridSize({(width() - margin) / course_columns, (height() - margin) / rows});
  QListWidget::resizeEvent(event);
}

}  // namespace cota::gui
