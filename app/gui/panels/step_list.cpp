#include "panels/step_list.hpp"

#include <QCoreApplication>
#include <QEvent>
#include <QHeaderView>
#include <QStyledItemDelegate>
#include <QtMath>

#include "panels/captions.hpp"

namespace cota::gui {

namespace {

constexpr int row_padding = 8;
constexpr int side_padding = 4;
constexpr int wrapping = Qt::TextWordWrap | Qt::AlignVCenter;

/// Wraps a sentence just as `sizeHint` measures it. Qt's own delegate can differ by a line.
class WholeSentence : public QStyledItemDelegate {
 public:
  using QStyledItemDelegate::QStyledItemDelegate;

  QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
    const QRectF room(0, 0, option.rect.width() - 2 * side_padding, 0);
    const QRectF taken =
        QFontMetricsF(option.font).boundingRect(room, wrapping, index.data().toString());
    return {option.rect.width(), qCeil(taken.height()) + row_padding};
  }

  void paint(QPainter* painter, const QStyleOptionViewItem& option,
             const QModelIndex& index) const override {
    painter->save();
    painter->fillRect(option.rect, index.data(Qt::BackgroundRole).value<QColor>());
    painter->setFont(option.font);
    painter->setPen(index.data(Qt::ForegroundRole).value<QColor>());
    painter->drawText(option.rect.adjusted(side_padding, 0, -side_padding, 0), wrapping,
                      index.data().toString());
    if (option.state.testFlag(QStyle::State_HasFocus)) {
      painter->setPen(option.palette.highlight().color());
      painter->drawRect(option.rect.adjusted(0, 0, -1, -1));
    }
    painter->restore();
  }
};

}  // namespace

class StepList::Sentences : public QAbstractListModel {
 public:
  Sentences(const gui::State& state, QObject* parent) : QAbstractListModel(parent), state_(state) {}

  void reset() {
    beginResetModel();
    rows_ = static_cast<int>(state_.step_count());
    endResetModel();
  }

  void grow() {
    const int rows = static_cast<int>(state_.step_count());
    if (rows <= rows_) return;
    beginInsertRows({}, rows_, rows - 1);
    rows_ = rows;
    endInsertRows();
  }

  int rowCount(const QModelIndex& /*parent*/) const override { return rows_; }

  QVariant data(const QModelIndex& index, int role) const override {
    const auto step = static_cast<std::size_t>(index.row());
    if (step >= state_.step_count()) return {};
    const Theme& theme = *state_.look().theme;
    switch (role) {
      case Qt::DisplayRole: return sentence_at(*state_.recording(), step);
      case Qt::ForegroundRole:
        return step > state_.step() ? Theme::mix(theme.faint, theme.paper, 0.2) : theme.ink;
      case Qt::BackgroundRole: {
        const std::optional<NodeId> node = state_.recording()->steps()[step].node;
        if (step == captioned_step(state_)) return theme.highlight;
        return Theme::mix(theme.paper, theme.highlight, node && node == state_.focus() ? 0.3 : 0);
      }
      default: return {};
    }
  }

  QVariant headerData(int section, Qt::Orientation /*orientation*/, int role) const override {
    if (role == Qt::TextAlignmentRole) return Qt::AlignCenter;
    return role == Qt::DisplayRole ? QString::number(section) : QVariant();
  }

 private:
  const gui::State& state_;
  int rows_ = 0;
};

StepList::StepList(gui::State& state) : state_(state), sentences_(new Sentences(state, this)) {
  setObjectName("steps");
  setAccessibleName(QCoreApplication::translate("StepList", "Steps"));
  setModel(sentences_);
  setItemDelegate(new WholeSentence(this));
  setFrameShape(QFrame::NoFrame);
  setSelectionMode(NoSelection);
  setTabKeyNavigation(false);
  setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);  // Or the rows' heights would hang on it.
  horizontalHeader()->hide();
  horizontalHeader()->setStretchLastSection(true);
  verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
  verticalHeader()->setResizeContentsPrecision(0);

  const auto go = [this](const QModelIndex& index) { state_.go_to(index.row()); };
  connect(this, &QTableView::clicked, this, go);
  connect(this, &QTableView::activated, this, go);
  connect(&state, &gui::State::replaced, this, [this] {
    sentences_->reset();
    followed_ = -1;
    fitted_.clear();
  });
  connect(&state, &gui::State::changed, this, &StepList::follow);
}

void StepList::follow() {
  sentences_->grow();
  viewport()->update();
  if (state_.recording() == nullptr) return;
  const int row = static_cast<int>(captioned_step(state_));
  if (std::exchange(followed_, row) != row) show_followed();
  fit_screenful(rowAt(0), 1);
}

void StepList::show_followed() {
  if (followed_ < 0 || !isVisible()) return;
  fit_screenful(followed_, -1);
  updateGeometries();  // How far it can scroll depends on the last rows.
  scrollTo(sentences_->index(followed_));
}

void StepList::fit_screenful(int from, int way) {
  if (!isVisible()) return;
  QStyleOptionViewItem cell;
  initViewItemOption(&cell);
  cell.rect.setWidth(viewport()->width() - 1);  // The column's width to be, less the grid's line.
  const int rows = sentences_->rowCount({});
  for (int row = from, room = viewport()->height(); row >= 0 && row < rows && room > 0;
       row += way) {
    if (fitted_.insert(row).second) {
      setRowHeight(row, itemDelegate()->sizeHint(cell, sentences_->index(row)).height());
    }
    room -= rowHeight(row);
  }
}

void StepList::refit() {
  fitted_.clear();
  show_followed();
  fit_screenful(rowAt(0), 1);
}

void StepList::scrollContentsBy(int dx, int dy) {
  QTableView::scrollContentsBy(dx, dy);
  fit_screenful(rowAt(0), 1);
}

void StepList::changeEvent(QEvent* event) {
  QTableView::changeEvent(event);
  if (event->type() != QEvent::FontChange) return;
  verticalHeader()->setDefaultSectionSize(3 * fontMetrics().lineSpacing() + row_padding);
  refit();
}

void StepList::resizeEvent(QResizeEvent* event) {
  QTableView::resizeEvent(event);
  refit();
}

void StepList::showEvent(QShowEvent* event) {
  QTableView::showEvent(event);
  refit();
}

}  // namespace cota::gui
