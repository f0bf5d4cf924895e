#include "views/search_region_view.hpp"

#include <algorithm>
#include <cmath>

#include "numeric/interval.hpp"
#include "paint/graph_plot.hpp"
#include "scene/estimate.hpp"
#include "scene/framing.hpp"
#include "views/marks.hpp"

namespace cota::gui {
namespace {

using scene::Fate;
using scene::NodeState;

constexpr double smallest_drawn = 2.5;  // Pixels.

QColor relaxed_fill(const Theme& theme) {
  return translucent(Theme::mix(theme.relaxation, theme.paper, 0.5), 0.7);
}

QColor veil(const Theme& theme) { return translucent(theme.paper, 0.45); }

bool feasible_set_has_area(const Model& model) {
  const auto is_equality = [](const Constraint& row) { return row.sides.width() == 0; };
  return model.variables.size() == 2 && !model.variables[0].integer &&
         !model.variables[1].integer &&
         std::none_of(model.constraints.begin(), model.constraints.end(), is_equality);
}

/// The step that shows a model to be unbounded, if it is this one or the run has just ended on it.
const Step* escape_at(const scene::Steps& steps, std::size_t step) {
  if (step > 0 && std::holds_alternative<Finished>(steps[step].event)) --step;
  return std::holds_alternative<Escaped>(steps[step].event) ? &steps[step] : nullptr;
}

}  // namespace

void SearchRegionView::forget() {
  RegionView::forget();
  node_.reset();
  shadow_ = {};
  profiles_.clear();
}

void SearchRegionView::prepare() {
  node_.reset();
  if (const auto focus = state().focus())
    node_ = recording().search().state(*focus, state().step());
}

View::Title SearchRegionView::title() const {
  Title words = RegionView::title();
  if (!words.detail.isEmpty()) return words;
  const scene::SearchHistory& search = recording().search();
  const auto open = static_cast<int>(search.open_at(state().step()));
  words.detail = node_       ? tr("node %1").arg(number(node_->id))
                 : open == 0 ? tr("every box is closed")
                             : QString();
  return words;
}

Legend SearchRegionView::marks_legend() const {
  const scene::SearchHistory& search = recording().search();
  Legend legend{LegendEntry::area(tr("box"), {}, theme().ink),
                is_graph() ? LegendEntry::line(tr("estimator"), theme().relaxation)
                           : LegendEntry::area(tr("relaxed region"), relaxed_fill(theme()),
                                               theme().relaxation),
                LegendEntry::mark(tr("relaxed solution"), relaxed_marker(theme()))};
  for (const Legend& more : {RegionView::marks_legend(), closed_legend(theme(), search)}) {
    legend.insert(legend.end(), more.begin(), more.end());
  }
  if (search.ever_tightened()) {
    legend.push_back(LegendEntry::hatch(tr("tightened"), theme().tightening));
  }
  if (escape_at(recording().steps(), state().step_count() - 1) != nullptr) {
    legend.push_back(LegendEntry::line(tr("improves without end"), theme().alert));
  }
  return legend;
}

std::optional<scene::Rect> SearchRegionView::detail() const {
  if (!node_) return std::nullopt;
  const auto* tightened = std::get_if<Tightened>(&state().current().event);
  const bool shrinking = tightened != nullptr && state().current().node == node_->id;
  return state().axes().project(shrinking ? tightened->before : *node_->box);
}

// Once the root's first tightening has thrown most of the frame away, the rest gets the room.
scene::Rect SearchRegionView::whole() const {
  const scene::Rect all = RegionView::whole();
  const Box* tightened = scene::first_tightened_box(recording(), state().step());
  if (tightened == nullptr || tightened == &state().current().box || is_graph()) return all;
  const scene::Rect kept = overlap(all, state().axes().project(*tightened));
  const double share = std::max(kept.x.width() / all.x.width(), kept.y.width() / all.y.width());
  if (kept.empty() || share > 0.55 || share < 0.02) return all;
  const scene::Vec2 middle = kept.at({0.5, 0.5});
  const scene::Vec2 half = 0.57 * share * scene::Vec2{all.x.width(), all.y.width()};
  return {{middle.x - half.x, middle.x + half.x}, {middle.y - half.y, middle.y + half.y}};
}

RangeBars::Content SearchRegionView::bars() const {
  RangeBars::Content content = RegionView::bars();
  if (!node_) return content;
  content.box = node_->box;
  content.points.insert(content.points.begin(), {node_->relaxed_point, relaxed_marker(theme())});
  return content;
}

// The root's bound shows how far estimators stray. Too much of that would flatten the graph.
Interval SearchRegionView::heights(Interval of_graph) const {
  const scene::SearchHistory& search = recording().search();
  if (of_graph.empty() || !search.exists(scene::root_node, scene::never)) return of_graph;
  const std::optional<double> bound = search.state(scene::root_node, scene::never).bound;
  return bound ? hull(of_graph, nearest(scene::padded(of_graph, 0.6), *bound)) : of_graph;
}

void SearchRegionView::pick(scene::Vec2 point) {
  const scene::SearchHistory& search = recording().search();
  const Point wanted = slice().lift(point);
  const scene::Slice plane = slice();
  const auto holds = [&](NodeId node) {
    const Box& box = *search.state(node, state().step()).first_box;
    return plane.cuts(box) && plane.axes.project(box).contains(plane.axes.project(wanted));
  };
  std::optional<NodeId> found;
  if (search.exists(scene::root_node, state().step()) && holds(scene::root_node)) {
    found = scene::root_node;
  }
  while (found && search[*found].fate_at(state().step()) == Fate::Branched) {
    const NodeId below = search[*found].below.value_or(*found);
    if (!holds(below) && !holds(scene::sibling_above(below))) break;
    found = holds(below) ? below : scene::sibling_above(below);
  }
  state().select(found);
}

QRectF SearchRegionView::pixels(const PlotFrame& frame, const Box& box) const {
  scene::Rect rect = state().axes().project(box);
  if (is_graph()) rect.y = frame.window().y;
  return frame.pixels(rect);
}

void SearchRegionView::draw_marks(const Canvas& canvas, const PlotFrame& frame, LabelRoom& labels) {
  draw_boxes(canvas, frame);
  const std::optional<double> best = state().current().objective;
  if (is_graph() && best) draw_level(canvas, frame, *best, theme().incumbent);
  if (node_) draw_node(canvas, frame, *node_, labels);
  draw_escape(canvas, frame);
  RegionView::draw_marks(canvas, frame, labels);
  if (!node_ || node_->relaxed_point == nullptr) return;

  scene::Vec2 relaxed = place_of(*node_->relaxed_point);
  if (is_graph()) relaxed.y = node_->bound.value_or(relaxed.y);
  canvas.marker(frame.pixel(relaxed), relaxed_marker(theme()), 0.36 * canvas.em);
  labels.reserve(square_about(frame.pixel(relaxed), 0.6 * canvas.em));
}

// From the root down, leaving out whole subtrees that are out of sight or too small to see.
void SearchRegionView::draw_boxes(const Canvas& canvas, const PlotFrame& frame) {
  const scene::SearchHistory& search = recording().search();
  const std::size_t step = state().step();
  const scene::Slice plane = slice();
  std::vector<NodeId> pending;
  if (search.exists(scene::root_node, step)) pending.push_back(scene::root_node);
  for (int budget = 6000; !pending.empty() && budget > 0; --budget) {
    const NodeState node = search.state(pending.back(), step);
    pending.pop_back();
    const QRectF rect = pixels(frame, *node.first_box);
    if (!plane.cuts(*node.first_box) || !frame.area().intersects(rect.adjusted(-1, -1, 1, 1))) {
      continue;
    }
    if (plane.cuts(*node.box)) {
      draw_strips(canvas, frame, *node.first_box, *node.box, false);
    } else {
      canvas.hatch(rect, translucent(theme().tightening, 0.4), Weight::Hair);
      continue;
    }
    const std::optional<NodeId> below = search[node.id].below;
    const bool tiny =
        (is_graph() ? rect.width() : std::max(rect.width(), rect.height())) < smallest_drawn;
    if (node.fate != Fate::Branched || !below || tiny) {
      draw_leaf(canvas, frame, node);
      continue;
    }
    pending.push_back(*below);
    pending.push_back(scene::sibling_above(*below));
  }
}

void SearchRegionView::draw_leaf(const Canvas& canvas, const PlotFrame& frame,
                                 const NodeState& node) {
  const QRectF rect = pixels(frame, *node.box);
  const bool closed = node.closed != nullptr;
  const QColor cover = is_graph() ? translucent(theme().faint, 0.1) : veil(theme());
  canvas.rectangle(rect, closed ? cover : QColor(),
                   closed ? canvas.pen(translucent(theme().faint, 0.7), Weight::Hair)
                          : canvas.pen(theme().ink, Weight::Thin));
  if (is_graph() && rect.width() > smallest_drawn)
    draw_estimator(canvas, frame, node, Weight::Normal);
  const QRectF seen = rect.adjusted(-0.01, -0.01, 0.01, 0.01) & frame.area();
  double radius = std::min(0.42 * canvas.em, 0.3 * std::min(seen.width(), seen.height()));
  // An integer variable's range can be a single value, whose box is a line or a point.
  if (rect.width() == 0 || rect.height() == 0) radius = 0.36 * canvas.em;
  if (!closed || radius < 1.5) return;
  const QPointF at(seen.center().x(), is_graph() ? seen.top() + canvas.em : seen.center().y());
  canvas.marker(at, fate_marker(theme(), node.fate), radius);
}

void SearchRegionView::draw_strips(const Canvas& canvas, const PlotFrame& frame, const Box& before,
                                   const Box& after, bool fresh) const {
  const scene::Axes& axes = state().axes();
  for (scene::Rect strip : strips_between(axes.project(before), axes.project(after))) {
    if (is_graph()) strip.y = frame.window().y;
    const QRectF rect = frame.pixels(strip) & frame.area();
    if (rect.isEmpty()) continue;
    canvas.rectangle(rect, fresh ? translucent(theme().tightening, 0.25) : veil(theme()));
    canvas.hatch(rect, translucent(theme().tightening, fresh ? 1 : 0.4),
                 fresh ? Weight::Thin : Weight::Hair);
  }
}

void SearchRegionView::draw_node(const Canvas& canvas, const PlotFrame& frame,
                                 const NodeState& node, LabelRoom& labels) {
  const Step& now = state().current();
  const bool its_step = now.node == node.id;
  if (const auto* tightened = std::get_if<Tightened>(&now.event); tightened && its_step) {
    draw_strips(canvas, frame, tightened->before, *node.box, true);
  }
  if (node.closed != nullptr) draw_blame(canvas, frame, *node.closed);

  if (is_graph()) {
    draw_estimator(canvas, frame, node, Weight::Thick);
  } else if (node.relaxation != nullptr) {
    draw_relaxed_region(canvas, frame, *node.relaxation);
  }
  // Just outside the box, since the relaxed region's edge often runs along it.
  const QPen pen = canvas.pen(theme().ink, Weight::Thick);
  const double out = 0.6 * pen.widthF();
  canvas.rectangle(pixels(frame, *node.box).adjusted(-out, -out, out, out), {}, pen);
  if (const auto* split = std::get_if<Branched>(&now.event); split && its_step) {
    draw_split(canvas, frame, *split, labels);
  }
}

void SearchRegionView::draw_relaxed_region(const Canvas& canvas, const PlotFrame& frame,
                                           const LinearRelaxation& relaxation) {
  // The main picture's window, so that the inset shares the polygon.
  const scene::Rect window = padded(this->frame().window(), 0.05);
  const scene::Axes& axes = state().axes();
  if (shadow_.relaxation != &relaxation || shadow_.axes != axes || shadow_.window != window) {
    shadow_ = {&relaxation, axes, window, scene::relaxed_region(relaxation, axes, window)};
  }
  const scene::Polygon polygon = clip(shadow_.polygon, padded(frame.window(), 0.05).corners());
  // Only what the relaxation adds is filled, so that the true region shows within it.
  scene::Rings excess{polygon};
  if (feasible_set_has_area(state().model()) && polygon.size() > 2) {
    for (const scene::Polygon& ring : landscape_in(frame).feasible) {
      excess.push_back(clip(ring, polygon));
    }
  }
  canvas.painter.fillPath(frame.path(excess), relaxed_fill(theme()));
  canvas.polygon(frame.pixels(polygon), {}, canvas.pen(theme().relaxation, Weight::Thick));
}

void SearchRegionView::draw_estimator(const Canvas& canvas, const PlotFrame& frame,
                                      const NodeState& node, Weight weight) {
  if (node.relaxation == nullptr) return;
  const auto [known, is_new] = profiles_.try_emplace(node.relaxation);
  if (is_new) {
    known->second = profile(
        scene::estimate(recording().functions(), {}, node, *node.box, {}, state().frame()).facets);
  }
  canvas.polyline(frame.pixels(known->second), canvas.pen(theme().relaxation, weight));
}

void SearchRegionView::draw_split(const Canvas& canvas, const PlotFrame& frame,
                                  const Branched& split, LabelRoom& labels) const {
  if (!split.variable || !state().axes().shows(*split.variable)) return;
  for (const Branched::Child* child : {&split.below, &split.above}) {
    const QRectF rect = pixels(frame, child->box);
    canvas.rectangle(rect, {}, canvas.pen(theme().ink, Weight::Normal));
    const QString name = QString::number(number(child->node));
    const QRectF seen = rect & frame.area();
    const QPointF at(seen.center().x(), is_graph() ? seen.top() + canvas.em : seen.center().y());
    const QRectF room = canvas.place(at, Qt::AlignCenter, name, Type::Strong);
    if (seen.contains(room.adjusted(-3, -2, 3, 2)) && labels.claim(room)) {
      canvas.tag(at, Qt::AlignCenter, name, Type::Strong);
    }
  }
}

// The constraints that proved the box empty.
void SearchRegionView::draw_blame(const Canvas& canvas, const PlotFrame& frame,
                                  const Closed& closed) const {
  if (is_graph()) return;
  for (const scene::Boundary& boundary : landscape_in(frame).boundaries) {
    const auto& blamed = closed.constraints;
    if (std::find(blamed.begin(), blamed.end(), boundary.constraint) == blamed.end()) continue;
    draw_curves(canvas, frame, boundary.curves, canvas.pen(theme().alert, Weight::Thick));
  }
}

void SearchRegionView::draw_escape(const Canvas& canvas, const PlotFrame& frame) const {
  const Step* step = escape_at(recording().steps(), state().step());
  if (step == nullptr || step->point.empty()) return;
  // The arrow's head belongs where the path leaves the picture.
  const scene::Rect inside = padded(frame.window(), -0.02);
  scene::Polyline path{place_of(step->point)};
  for (const Point& point : std::get<Escaped>(step->event).path) {
    scene::Vec2 next = place_of(point);
    const bool leaves = !inside.contains(next);
    for (int i = 0; i < 4000 && !inside.contains(next); ++i) {
      next = path.back() + 0.9 * (next - path.back());
    }
    if (next != path.back()) path.push_back(next);
    if (leaves) break;
  }
  if (path.size() < 2) return;
  const QPen pen = canvas.pen(theme().alert, Weight::Thick);
  const QPointF tip = frame.pixel(path.back());
  path.pop_back();
  canvas.polyline(frame.pixels(path), pen);
  canvas.arrow(frame.pixel(path.back()), tip, pen);
}

}  // namespace cota::gui
