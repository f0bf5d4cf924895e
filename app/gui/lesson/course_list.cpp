#include "lesson/course_list.hpp"

#include <QStyledItemDelegate>
#include <algorithm>

#include "lesson/course.hpp"
#include "paint/canvas.hpp"

namespace cota::gui {
namespace {

constexpr int summary_role = Qt::AccessibleDescriptionRole;
constexpr int finished_role = Qt::UserRole;
constexpr int course_columns = 3;

class LessonCard : public QStyledItemDelegate {
 public:
  LessonCard(const State& state, QListWidget* list)
      : QStyledItemDelegate(list), state_(state), list_(list) {}

  QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex&) const override {
    return list_->gridSize();
  }

  void paint(QPainter* painter, const QStyleOptionViewItem& option,
             const QModelIndex& index) const override {
    const Theme& theme = *state_.look().theme;
    const double em = std::min(option.rect.height() / 8.0, option.rect.width() / 27.0);
    const Canvas canvas{*painter, theme, em};
    const QRectF card = QRectF(option.rect).adjusted(0.7 * em, 0.7 * em, -1, -1);
    const bool lit = option.state.testAnyFlags(QStyle::State_MouseOver | QStyle::State_Selected);
    const bool finished = index.data(finished_role).toBool();
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    canvas.rectangle(
        card, theme.paper,
        lit ? canvas.pen(theme.function, Weight::Normal) : canvas.pen(theme.rule, Weight::Hair));
    const QPointF badge = card.topLeft() + QPointF(2.1, 2) * em;
    const QColor hue = finished ? theme.incumbent : theme.function;
    canvas.marker(badge, {Shape::Circle, hue, hue}, 1.15 * em);
    canvas.text(badge, {}, QString::number(index.row() + 1), Type::Title, theme.paper);
    if (finished) canvas.text(badge + QPointF(0, 2.4 * em), {}, "✓", Type::Title, hue);

    QPointF at(card.left() + 4 * em, badge.y() - 0.3 * em);
    for (const Type type : {Type::Title, Type::Body}) {
      const bool is_title = type == Type::Title;
      const QString words = index.data(is_title ? Qt::DisplayRole : summary_role).toString();
      for (const QString& line : canvas.wrapped(words, card.right() - 0.6 * em - at.x(), type)) {
        canvas.text(at, Qt::AlignLeft, line, type, is_title ? theme.ink : theme.faint);
        at.ry() += (is_title ? 1.55 : 1.25) * em;
      }
    }
    painter->restore();
  }

 private:
  const State& state_;
  QListWidget* list_;
};

}  // namespace

CourseList::CourseList(const gui::State& shown) {
  setObjectName("course");
  setAccessibleName(tr("Lessons"));
  setItemDelegate(new LessonCard(shown, this));
  setViewMode(IconMode);
  setResizeMode(Adjust);
  setMovement(Static);
  setMouseTracking(true);
  setFrameShape(QFrame::NoFrame);
  viewport()->setBackgroundRole(QPalette::Window);
  for (const QString& path : course()) {
    const lesson::Lesson read = read_lesson(path);
    (new QListWidgetItem(qt(read.title), this))->setData(summary_role, qt(read.summary));
  }
  for (const auto signal : {&QListWidget::clicked, &QListWidget::activated}) {
    connect(this, signal, this, [this](const QModelIndex& index) {
      if (isVisible()) emit chosen(course()[index.row()]);  // A click can send both signals.
    });
  }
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
