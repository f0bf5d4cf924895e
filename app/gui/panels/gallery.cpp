#include "panels/gallery.hpp"

#include <QScrollBar>
#include <QStyledItemDelegate>
#include <algorithm>

#include "cota/read.hpp"
#include "panels/captions.hpp"
#include "views/thumbnail.hpp"

namespace cota::gui {
namespace {

constexpr int lesson_role = Qt::UserRole;

constexpr double tile_height = 9.2;      // Ems.
constexpr double thumbnail_share = 0.8;  // Of the tile's height.
constexpr double least_tile_width = 27;

class Card : public QStyledItemDelegate {
 public:
  Card(const State& state, QListWidget* list)
      : QStyledItemDelegate(list), state_(state), list_(list) {}

  QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex&) const override {
    return list_->gridSize();
  }

  void paint(QPainter* painter, const QStyleOptionViewItem& option,
             const QModelIndex& index) const override {
    const Theme& theme = *state_.look().theme;
    const Canvas canvas{*painter, theme, option.rect.height() / tile_height};
    const double em = canvas.em;
    const QRectF card = QRectF(option.rect).adjusted(0.6 * em, 0.6 * em, 0, 0);
    const bool lit = (option.state & (QStyle::State_MouseOver | QStyle::State_Selected)) != 0;
    painter->save();
    painter->setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    painter->setBrush(theme.paper);
    painter->setPen(
        canvas.pen(lit ? theme.function : theme.rule, lit ? Weight::Normal : Weight::Hair));
    painter->drawRoundedRect(card.adjusted(1, 1, -1, -1), 0.4 * em, 0.4 * em);

    const QRectF picture =
        canvas.on_pixels({card.topLeft() + QPointF(0.6, 0.6) * em,
                          QSizeF(1, 1) * thumbnail_share * option.rect.height()});
    painter->drawImage(picture, index.data(Qt::DecorationRole).value<QImage>());
    canvas.rectangle(picture, {}, canvas.pen(theme.rule, Weight::Hair));
    QPointF at(picture.right() + 0.8 * em, picture.top());
    const double width = card.right() - 0.6 * em - at.x();
    const QString title = index.data().toString();
    const QString lesson = index.data(lesson_role).toString();
    Canvas words = canvas;
    for (const double scale : {1.0, 0.92, 0.85, 0.78}) {
      words.em = scale * em;
      const qsizetype lines =
          words.wrapped(title, width, Type::Strong).size() + words.wrapped(lesson, width).size();
      if ((1.25 * static_cast<double>(lines) + 0.25) * words.em <= picture.height() + 0.3 * em)
        break;
    }
    const auto write = [&](const QString& text, Type type, const QColor& colour) {
      for (const QString& line : words.wrapped(text, width, type)) {
        if (at.y() + words.em > card.bottom()) break;
        words.text(at, Qt::AlignLeft | Qt::AlignTop, line, type, colour);
        at.ry() += 1.25 * words.em;
      }
      at.ry() += 0.25 * words.em;
    };
    write(title, Type::Strong, theme.ink);
    write(lesson, Type::Body, theme.faint);
    painter->restore();
  }

 private:
  const State& state_;
  QListWidget* list_;
};

}  // namespace

Gallery::Gallery(const gui::State& shown) : shown_(shown), examples_(examples()) {
  setObjectName("gallery");
  setAccessibleName(tr("Examples"));
  setItemDelegate(new Card(shown, this));
  setViewMode(IconMode);
  setMovement(Static);
  setResizeMode(Adjust);
  setFrameShape(QFrame::NoFrame);
  setVerticalScrollMode(ScrollPerPixel);
  setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
  setMouseTracking(true);
  viewport()->setBackgroundRole(QPalette::Window);
  for (const Opening& example : examples_) {
    const scene::Problem problem{example.text.toStdString(), example.name.toStdString()};
    auto* card = new QListWidgetItem(title_of(problem), this);
    card->setData(lesson_role, qt(scene::heading_of(problem.text).lesson));
    card->setData(Qt::AccessibleDescriptionRole, card->data(lesson_role));
  }
  const auto choose = [this](const QModelIndex& index) {
    if (isVisible()) emit chosen(examples_[index.row()]);  // A click can send both signals.
  };
  connect(this, &QListWidget::clicked, this, choose);
  connect(this, &QListWidget::activated, this, choose);
  connect(&solver_, &gui::State::changed, this, [this] {
    if (solver_.solving()) return;
    draw_thumbnail();
    solve_next();
  });
}

void Gallery::showEvent(QShowEvent* event) {
  QListWidget::showEvent(event);
  refresh_thumbnails();
}

// They are drawn in the screen's own pixels, so a move to another screen calls for new ones too.
void Gallery::paintEvent(QPaintEvent* event) {
  refresh_thumbnails();
  QListWidget::paintEvent(event);
}

void Gallery::refresh_thumbnails() {
  const int side = std::max(1, qRound(thumbnail_share * gridSize().height() * devicePixelRatioF()));
  if (drawn_in_ == shown_.look().theme && thumbnail_side_ == side) return;
  drawn_in_ = shown_.look().theme;
  thumbnail_side_ = side;
  next_ = 0;
  solve_next();
}

void Gallery::solve_next() {
  if (next_ == count()) return;
  const std::string text = examples_[next_++].text.toStdString();
  // A thumbnail needs a good point, and no proof.
  solver_.solve({text, {}, std::make_shared<Model>(parse_model(text)), {.limits = {.nodes = 300}}});
}

void Gallery::draw_thumbnail() {
  if (solver_.recording() == nullptr) return;
  QImage picture(thumbnail_side_, thumbnail_side_, QImage::Format_RGB32);
  picture.fill(drawn_in_->paper);
  QPainter painter(&picture);
  painter.setRenderHint(QPainter::Antialiasing);
  gui::draw_thumbnail({painter, *drawn_in_, thumbnail_side_ / 12.0, Medium::Image}, picture.rect(),
                      *solver_.recording());
  painter.end();
  item(next_ - 1)->setData(Qt::DecorationRole, picture);
}

void Gallery::resizeEvent(QResizeEvent* event) {
  const double em = std::max(font().pixelSize(), 12);
  const int room = width() - verticalScrollBar()->sizeHint().width() - qRound(0.8 * em);
  const int columns = std::max(1, static_cast<int>(room / (least_tile_width * em)));
  setGridSize({room / columns, qRound(tile_height * em)});
  verticalScrollBar()->setSingleStep(qRound(2 * em));
  QListWidget::resizeEvent(event);
}

}  // namespace cota::gui
