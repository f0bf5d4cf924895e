#include "panels/gallery.hpp"

#include <QScrollBar>
#include <algorithm>

#include "cota/read.hpp"
#include "panels/captions.hpp"
#include "views/thumbnail.hpp"

namespace cota::gui {
namespace {

constexpr double tile_height = 9.2;      // Ems.
constexpr double thumbnail_share = 0.8;  // Of the tile's height.
constexpr double least_tile_width = 27;

}  // namespace

Gallery::Gallery(const gui::State& shown) : CardList(shown, tile_height), examples_(examples()) {
  setObjectName("gallery");
  setAccessibleName(tr("Examples"));
  setVerticalScrollMode(ScrollPerPixel);
  setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
  for (const Opening& example : examples_) {
    const scene::Problem problem{example.text.toStdString(), example.name.toStdString()};
    add_card(title_of(problem), qt(scene::heading_of(problem.text).lesson));
  }
  connect(this, &CardList::picked, this, [this](int card) { emit chosen(examples_[card]); });
  connect(&solver_, &gui::State::changed, this, [this] {
    if (solver_.solving()) return;
    draw_thumbnail();
    solve_next();
  });
}

double Gallery::draw_picture(const Canvas& canvas, const QRectF& room, int card) const {
  const QRectF picture =
      canvas.on_pixels({room.topLeft(), QSizeF(1, 1) * thumbnail_share * gridSize().height()});
  canvas.painter.drawImage(picture, item(card)->data(Qt::DecorationRole).value<QImage>());
  canvas.rectangle(picture, {}, canvas.pen(canvas.theme.rule, Weight::Hair));
  return picture.width();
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
  if (drawn_in_ == &theme() && thumbnail_side_ == side) return;
  drawn_in_ = &theme();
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
