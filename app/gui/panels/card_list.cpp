#include "panels/card_list.hpp"

#include <QStyledItemDelegate>

namespace cota::gui {
namespace {

constexpr int words_role = Qt::AccessibleDescriptionRole;

/// In the largest type that lets all of it be seen.
void write_card(Canvas canvas, const QRectF& room, const QString& title, const QString& words) {
  const double em = canvas.em;
  for (const double scale : {1.0, 0.92, 0.85, 0.78}) {
    canvas.em = scale * em;
    const qsizetype lines = canvas.wrapped(title, room.width(), Type::Strong).size() +
                            canvas.wrapped(words, room.width()).size();
    if ((1.25 * static_cast<double>(lines) + 0.25) * canvas.em <= room.height() + 0.3 * em) break;
  }
  QPointF at = room.topLeft();
  const auto write = [&](const QString& text, Type type, const QColor& colour) {
    for (const QString& line : canvas.wrapped(text, room.width(), type)) {
      if (at.y() + canvas.em > room.bottom() + 0.6 * em) break;
      canvas.text(at, Qt::AlignLeft | Qt::AlignTop, line, type, colour);
      at.ry() += 1.25 * canvas.em;
    }
    at.ry() += 0.25 * canvas.em;
  };
  write(title, Type::Strong, canvas.theme.ink);
  write(words, Type::Body, canvas.theme.faint);
}

}  // namespace

class CardList::Delegate : public QStyledItemDelegate {
 public:
  explicit Delegate(CardList& list) : QStyledItemDelegate(&list), list_(list) {}

  QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex&) const override {
    return list_.gridSize();
  }

  void paint(QPainter* painter, const QStyleOptionViewItem& option,
             const QModelIndex& index) const override {
    const Theme& theme = list_.theme();
    const Canvas canvas{*painter, theme, option.rect.height() / list_.height_};
    const double margin = 0.6 * canvas.em;
    const QRectF card = QRectF(option.rect).adjusted(margin, margin, 0, 0);
    const bool lit = option.state.testAnyFlags(QStyle::State_MouseOver | QStyle::State_Selected);
    painter->save();
    painter->setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    painter->setBrush(theme.paper);
    painter->setPen(
        canvas.pen(lit ? theme.function : theme.rule, lit ? Weight::Normal : Weight::Hair));
    painter->drawRoundedRect(card.adjusted(1, 1, -1, -1), 0.4 * canvas.em, 0.4 * canvas.em);
    const QRectF room = card.adjusted(margin, margin, -margin, -margin);
    const double taken = list_.draw_picture(canvas, room, index.row()) + 0.8 * canvas.em;
    write_card(canvas, room.adjusted(taken, 0, 0, 0), index.data().toString(),
               index.data(words_role).toString());
    painter->restore();
  }

 private:
  const CardList& list_;
};

CardList::CardList(const gui::State& shown, double height) : shown_(shown), height_(height) {
  setItemDelegate(new Delegate(*this));
  setViewMode(IconMode);
  setMovement(Static);
  setResizeMode(Adjust);
  setFrameShape(QFrame::NoFrame);
  setMouseTracking(true);
  viewport()->setBackgroundRole(QPalette::Window);
  for (const auto signal : {&QListWidget::clicked, &QListWidget::activated}) {
    connect(this, signal, this, [this](const QModelIndex& index) {
      if (isVisible()) emit picked(index.row());  // A click can send both signals.
    });
  }
}

void CardList::add_card(const QString& title, const QString& words) {
  (new QListWidgetItem(title, this))->setData(words_role, words);
}

}  // namespace cota::gui
