#include "panels/step_list.hpp"

#include <QCoreApplication>
#include <QEvent>
#include <QHeaderView>

#include "panels/captions.hpp"

namespace cota::gui {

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
  setFrameShape(QFrame::NoFrame);
  setSelectionMode(NoSelection);
  setTabKeyNavigation(false);
  setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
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
  });
  connect(&state, &gui::State::changed, this, &StepList::follow);
}

void StepList::follow() {
  sentences_->grow();
  viewport()->update();
  if (state_.recording() == nullptr) return;
  const int row = static_cast<int>(captioned_step(state_));
  if (std::exchange(followed_, row) != row) scrollTo(sentences_->index(row));
}

void StepList::changeEvent(QEvent* event) {
  QTableView::changeEvent(event);
  if (event->type() != QEvent::FontChange) return;
  verticalHeader()->setDefaultSectionSize(3 * fontMetrics().lineSpacing() + 8);
}

void StepList::resizeEvent(QResizeEvent* event) {
  QTableView::resizeEvent(event);
  if (followed_ >= 0) scrollTo(sentences_->index(followed_));
}

}  // namespace cota::gui
