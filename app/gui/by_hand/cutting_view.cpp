#include "by_hand/cutting_view.hpp"

#include <QMouseEvent>
#include <algorithm>
#include <cmath>

#include "by_hand/points.hpp"
#include "numeric/interval.hpp"
#include "scene/ticks.hpp"
#include "scene/typeset.hpp"
#include "support/phrase.hpp"

namespace cota::gui {
namespace {

using by_hand::OpenNode;

/// The picture closes in once the current box would have less than this share of a side.
constexpr double least_share = 0.3;

constexpr double grip = 0.6;  // Ems within which the pointer catches a line or a point.

QColor closable_fill(const Theme& theme) { return translucent(theme.incumbent, 0.38); }

Marker refused_marker(const Theme& theme) { return {Shape::Circle, theme.paper, theme.alert}; }

bool is_roomy(Interval part, Interval whole) {
  return part.width() == 0 || part.width() >= least_share * whole.width();
}

/// A tag with a border, so that it stands out from the labels of the landscape.
void draw_chip(const Canvas& canvas, const QRectF& room, const QString& text, const QColor& edge) {
  canvas.painter.setPen(canvas.pen(edge, Weight::Thin));
  canvas.painter.setBrush(canvas.theme.paper);
  canvas.painter.drawRoundedRect(room, 0.3 * canvas.em, 0.3 * canvas.em);
  canvas.text(room.center(), Qt::AlignCenter, text, Type::Strong);
}

QRectF chip_room(const Canvas& canvas, QPointF at, Qt::Alignment anchor, const QString& text) {
  return canvas.place(at, anchor, text, Type::Strong)
      .marginsAdded(QMarginsF(0.3, 0.1, 0.3, 0.1) * canvas.em);
}

/// The least shift that brings `rect` inside `area`.
QPointF shift_into(const QRectF& rect, const QRectF& area) {
  return {std::max(area.left() - rect.left(), 0.0) + std::min(area.right() - rect.right(), 0.0),
          std::max(area.top() - rect.top(), 0.0) + std::min(area.bottom() - rect.bottom(), 0.0)};
}

}  // namespace

CuttingView::CuttingView(Play& play) : SearchRegionView(play.state()), play_(play) {
  connect(&play, &Play::changed, this, [this] {
    if (std::exchange(framed_, state().selection()) != state().selection()) reset_zoom();
    update();
  });
}

View::Title CuttingView::title() const {
  Title words = SearchRegionView::title();
  const OpenNode* open = play_.current();
  if (open != nullptr && state().model().variables.size() > 2)
    words.detail = tr("a slice through node %1").arg(number(open->node.id));
  return words;
}

Legend CuttingView::marks_legend() const {
  Legend legend = SearchRegionView::marks_legend();
  if (!play_.is_over())
    legend.front() = LegendEntry::area(tr("half that could close"), closable_fill(theme()));
  return legend;
}

scene::Slice CuttingView::slice() const {
  const OpenNode* open = play_.current();
  if (open == nullptr) return SearchRegionView::slice();
  return {state().axes(), relaxed_point(state().model(), *open)};
}

// The whole picture closes in, since a line is hard to drag in an inset.
std::optional<scene::Rect> CuttingView::detail() const {
  return play_.current() == nullptr ? SearchRegionView::detail() : std::nullopt;
}

/// With an end for each range that has none.
scene::Rect CuttingView::rect_of(const Box& box) const {
  const auto ended = [](Interval range, Interval frame) {
    if (range.empty()) return frame;
    if (range.width() < 1e9) return range;
    const double near = nearest(range, midpoint(frame));
    const double reach = std::max(frame.width(), std::abs(near));
    return frame.contains(near) && near > frame.lo && near < frame.hi
               ? intersect(range, frame)
               : intersect(range, {near - reach, near + reach});
  };
  const scene::Rect rect = state().axes().project(box);
  const scene::Rect frame = state().axes().project(state().frame());
  return {ended(rect.x, frame.x), ended(rect.y, frame.y)};
}

// The largest box above the current one that leaves it room, so that the picture moves seldom.
scene::Rect CuttingView::whole() const {
  const OpenNode* open = play_.current();
  if (open == nullptr) return SearchRegionView::whole();
  const scene::SearchHistory& search = recording().search();
  const scene::Rect box = rect_of(open->node.ranges);
  scene::Rect shown = box;
  for (auto above = open->node.parent; above; above = search[*above].parent) {
    const scene::Rect wider = rect_of(*search.state(*above, state().step()).region.box);
    if (is_roomy(box.x, wider.x)) shown.x = hull(shown.x, wider.x);
    if (is_roomy(box.y, wider.y)) shown.y = hull(shown.y, wider.y);
  }
  const auto with_margin = [this](Interval range, std::size_t variable) {
    const Interval padded = scene::padded(range, 0.12);
    const bool integer = state().model().variables[variable].integer;
    return integer ? hull(padded, {range.lo - 0.6, range.hi + 0.6}) : padded;
  };
  const scene::Axes& axes = state().axes();
  return {with_margin(shown.x, axes.x), with_margin(shown.y, axes.y.value_or(axes.x))};
}

QRectF CuttingView::pixels_of(const Box& box) const {
  scene::Rect rect = state().axes().project(box);
  if (is_graph()) rect.y = frame().window().y;
  rect = overlap(rect, frame().window());
  if (rect.empty()) return {};
  return {frame().pixel({rect.x.lo, rect.y.hi}), frame().pixel({rect.x.hi, rect.y.lo})};
}

/// From the top or from the left, and a little longer than the box is wide.
std::optional<QLineF> CuttingView::line() const {
  const std::optional<Play::Aim>& aim = play_.aim();
  const OpenNode* open = play_.current();
  if (open == nullptr || !aim || !aim->children || !state().axes().shows(aim->cut.column))
    return std::nullopt;
  const std::size_t j = aim->cut.column;
  const double at =
      state().model().variables[j].integer ? std::floor(aim->cut.at) + 0.5 : aim->cut.at;
  const double over = 0.7 * em_;
  const QRectF box = pixels_of(open->node.ranges).adjusted(-over, -over, over, over) &
                     frame().area().adjusted(over, over, -over, -over);
  const QPointF p = frame().pixel({at, at});
  return j == state().axes().x ? QLineF(p.x(), box.top(), p.x(), box.bottom())
                               : QLineF(box.left(), p.y(), box.right(), p.y());
}

bool CuttingView::is_on_line(QPointF at) const {
  const std::optional<QLineF> cut = line();
  const double reach = grip * em_;
  return cut && QRectF(cut->p1(), cut->p2()).adjusted(-reach, -reach, reach, reach).contains(at);
}

const OpenNode* CuttingView::other_box_at(QPointF at) const {
  const auto holds = [&](const OpenNode& open) {
    return pixels_of(open.node.ranges).adjusted(-3, -3, 3, 3).contains(at);
  };
  if (play_.game() == nullptr || (play_.current() != nullptr && holds(*play_.current())))
    return nullptr;
  const scene::Slice plane = slice();
  for (const auto& [id, open] : play_.game()->open_nodes()) {
    const auto first = open.node.ranges.begin();
    if (holds(open) && plane.cuts({first, first + std::ssize(plane.through)})) return &open;
  }
  return nullptr;
}

void CuttingView::pick(scene::Vec2 point) {
  if (!play_.takes_moves()) return SearchRegionView::pick(point);
  const QPointF at = frame().pixel(point);
  if (const OpenNode* other = other_box_at(at)) return play_.pick(other->node.id);

  const scene::Slice plane = slice();
  const OpenNode* open = play_.current();
  if (open != nullptr && !open->estimate.point.empty() && !is_graph() &&
      QLineF(at, frame().pixel(place_of(plane.through))).length() < grip * em_)
    return play_.offer_relaxed();
  const scene::Vec2 pixel = frame().point(at + QPointF(1, -1)) - point;
  const Point x = plane.lift({scene::roundest({point.x - pixel.x, point.x + pixel.x}),
                              scene::roundest({point.y - pixel.y, point.y + pixel.y})});
  const Point reach = scene::Slice{plane.axes, Point(x.size())}.lift(grip * em_ * pixel);
  play_.offer(by_hand::aimed_at(recording().functions(), x, reach));
}

void CuttingView::press(QPointF at) {
  stroke_.reset();
  if (!play_.takes_moves() || play_.current() == nullptr || !frame().area().contains(at)) return;
  stroke_ = {at, {}};
  const std::optional<QLineF> cut = line();
  if (cut && is_on_line(at)) stroke_->upright = cut->dx() == 0;
  if (is_graph()) stroke_->upright = true;
}

void CuttingView::drag(QPointF from, QPointF to) {
  if (!stroke_) return SearchRegionView::drag(from, to);
  const QPointF way = to - stroke_->start;
  if (!stroke_->upright && way.manhattanLength() > em_)
    stroke_->upright = std::abs(way.y()) > std::abs(way.x());
  if (stroke_->upright) lay_line(*stroke_->upright, to);
}

void CuttingView::lay_line(bool upright, QPointF at) {
  const OpenNode* open = play_.current();
  if (open == nullptr) return;
  const scene::Axes& axes = state().axes();
  const std::size_t j = upright ? axes.x : axes.y.value_or(axes.x);
  const scene::Vec2 point = frame().point(at);
  const scene::Vec2 pixel = frame().point(at + QPointF(1, -1)) - point;
  const double wish = upright ? point.x : point.y;
  const double play = upright ? pixel.x : pixel.y;
  const Interval range = open->node.ranges[j];
  const double inside = nearest({range.lo + 3 * play, range.hi - 3 * play}, wish);
  const double place = state().model().variables[j].integer
                           ? nearest({range.lo, range.hi - 1}, std::floor(wish))
                           : scene::roundest({inside - play, inside + play});
  if (play_.game()->rules().split(*open, j, place)) play_.aim_at(j, place);
}

void CuttingView::mouseMoveEvent(QMouseEvent* event) {
  SearchRegionView::mouseMoveEvent(event);
  if (state().recording() == nullptr) return;
  const QPointF at = event->position();
  const std::optional<QLineF> cut = line();
  if (!play_.takes_moves() || !frame().area().contains(at)) {
    unsetCursor();
  } else if (cut && is_on_line(at)) {
    setCursor(cut->dx() == 0 ? Qt::SplitHCursor : Qt::SplitVCursor);
  } else {
    setCursor(other_box_at(at) != nullptr ? Qt::PointingHandCursor : Qt::CrossCursor);
  }
}

QString CuttingView::bound_text(const OpenNode& open) const {
  if (open.emptied) {
    return open.emptied->reason == Closed::Reason::NoImprovement ? tr("nothing better")
                                                                 : tr("empty");
  }
  const Tree& tree = play_.game()->tree();
  const std::optional<double> bound = tree.shown(open.node.bound);
  if (!bound) return tr("no bound");
  const int digits =
      std::min(6, digits_apart(*bound, tree.shown(tree.incumbent()).value_or(*bound)));
  return (state().model().sense == Sense::Minimize ? "f ≥ " : "f ≤ ") +
         number_text(std::abs(*bound) < 1e-11 ? 0 : *bound, digits);
}

void CuttingView::draw_marks(const Canvas& canvas, const PlotFrame& frame, LabelRoom& labels) {
  em_ = canvas.em;
  SearchRegionView::draw_marks(canvas, frame, labels);
  if (&frame != &this->frame() || play_.game() == nullptr) return;
  const OpenNode* open = play_.current();
  if (open != nullptr && open->emptied) draw_blame(canvas, frame, open->emptied->constraints);
  if (const Point* x = play_.refused_point()) draw_refused(canvas, *x, labels);
  if (const std::optional<Play::Aim>& aim = play_.aim()) draw_aim(canvas, *aim, labels);
  draw_open_boxes(canvas, labels);
}

void CuttingView::draw_refused(const Canvas& canvas, const Point& x, LabelRoom& labels) const {
  const ModelFunctions& functions = recording().functions();
  std::vector<std::size_t> broken;
  for (std::size_t i = 0; i < functions.constraints.size() && broken.empty(); ++i) {
    const Interval sides = functions.model.constraints[i].sides;
    if (breach(functions.constraints[i].value(x), sides) > feasibility_tolerance) broken = {i};
  }
  draw_blame(canvas, frame(), broken);
  const QPointF at = frame().pixel(place_of(x));
  const double arm = 0.25 * canvas.em;
  canvas.marker(at, refused_marker(theme()), 2.2 * arm);
  for (const double slant : {-arm, arm}) {
    canvas.line(at - QPointF(arm, slant), at + QPointF(arm, slant),
                canvas.pen(theme().alert, Weight::Normal));
  }
  labels.reserve(square_about(at, 3 * arm));
}

void CuttingView::draw_aim(const Canvas& canvas, const Play::Aim& aim, LabelRoom& labels) const {
  const std::optional<QLineF> cut = line();
  if (!cut || !aim.children) return;
  const std::array<OpenNode, 2>& children = *aim.children;
  const bool upright = cut->dx() == 0;
  const double em = canvas.em;

  std::array<QRectF, 2> halves;
  halves.fill(pixels_of(play_.current()->node.ranges));
  upright ? halves[0].setRight(cut->x1()) : halves[0].setTop(cut->y1());
  upright ? halves[1].setLeft(cut->x1()) : halves[1].setBottom(cut->y1());
  std::array<QColor, 2> edges{theme().ink, theme().ink};
  for (const int k : {0, 1}) {
    if (!play_.game()->can_close(children[k])) continue;
    canvas.rectangle(halves[k], closable_fill(theme()));
    edges[k] = theme().incumbent;
  }
  canvas.line(cut->p1(), cut->p2(), canvas.pen(theme().paper, Weight::Thick));
  canvas.line(cut->p1(), cut->p2(), canvas.pen(theme().ink, Weight::Thick, Qt::DashLine));
  for (const QPointF end : {cut->p1(), cut->p2()}) {
    canvas.marker(end, {Shape::Square, theme().highlight, theme().ink}, 0.4 * em);
    labels.reserve(square_about(end, 0.5 * em));
  }

  // The bounds stand on either side of the line, wherever along it they hide no point.
  const std::array texts = {bound_text(children[0]), bound_text(children[1])};
  const QPointF aside = upright ? QPointF(0.8 * em, 0) : QPointF(0, -0.55 * em);
  const auto rooms_at = [&](double share) {
    const QPointF at = cut->pointAt(share);
    std::array rooms = {
        chip_room(canvas, at - aside, upright ? Qt::AlignRight : Qt::AlignTop, texts[0]),
        chip_room(canvas, at + aside, upright ? Qt::AlignLeft : Qt::AlignBottom, texts[1])};
    const QPointF shift = shift_into(rooms[0] | rooms[1], frame().area().adjusted(2, 2, -2, -2));
    for (QRectF& room : rooms) room.translate(shift);
    return rooms;
  };
  std::array<QRectF, 2> rooms = rooms_at(0.25);
  for (const double share : {0.25, 0.75, 0.5, 0.12, 0.88, 0.0, 1.0}) {
    const std::array<QRectF, 2> tried = rooms_at(share);
    if (!labels.is_free(tried[0]) || !labels.is_free(tried[1])) continue;
    rooms = tried;
    break;
  }
  for (const int k : {0, 1}) {
    draw_chip(canvas, rooms[k], texts[k], edges[k]);
    labels.reserve(rooms[k]);
  }
  labels.reserve(QRectF(cut->p1(), cut->p2()).adjusted(-3, -3, 3, 3));
}

void CuttingView::draw_open_boxes(const Canvas& canvas, LabelRoom& labels) const {
  const scene::Slice plane = slice();
  for (const auto& [id, open] : play_.game()->open_nodes()) {
    const bool current = &open == play_.current();
    const auto first = open.node.ranges.begin();
    const Box box(first, first + std::ssize(plane.through));
    const QRectF area = pixels_of(box);
    if ((current && line()) || area.topLeft().isNull() || !plane.cuts(box)) continue;
    const QString name = QString::number(number(id));
    for (const QString& text : {QString(name + ":  " + bound_text(open)), name}) {
      const Type type = current ? Type::Strong : Type::Small;
      const QPointF at(area.center().x(),
                       is_graph() ? area.top() + 2.5 * canvas.em : area.center().y());
      const QRectF room = canvas.place(at, Qt::AlignCenter, text, type);
      if (!current && ((text != name && room.width() > area.width()) || !labels.is_free(room)))
        continue;
      labels.reserve(canvas.tag(at, Qt::AlignCenter, text, type));
      break;
    }
  }
}

}  // namespace cota::gui
