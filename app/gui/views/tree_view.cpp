#include "views/tree_view.hpp"

#include <algorithm>
#include <cmath>

#include "views/marks.hpp"

namespace cota::gui {
namespace {

constexpr QSizeF widest_pitch{10, 5.2};

// In ems: what the first and last rows need beyond their middles. The top one has a label too.
constexpr double end_room = 3;
constexpr double top_heavy = 0.45;

/// The middle of a stretch `seen` long that is as near `wanted` as it can be within `extent`.
double centre_within(Interval extent, double seen, double wanted) {
  if (extent.width() <= seen) return (extent.lo + extent.hi) / 2;
  return std::clamp(wanted, extent.lo + seen / 2, extent.hi - seen / 2);
}

}  // namespace

void TreeView::forget() {
  places_.clear();
  hits_.clear();
  chosen_.reset();
}

void TreeView::prepare() {
  // The tree's shape depends only on how many nodes it has.
  const scene::SearchHistory& search = recording().search();
  if (places_.size() != search.nodes_at(state().step())) {
    places_ = tree_layout(search, state().step());
  }
}

View::Title TreeView::title() const {
  const QString open = QString::number(recording().search().open_at(state().step()));
  return {tr("Tree"), places_.size() == 1 ? tr("1 node, %1 open").arg(open)
                                          : tr("%1 nodes, %2 open").arg(places_.size()).arg(open)};
}

Legend TreeView::legend() const {
  Legend legend{LegendEntry::mark(tr("open"), fate_marker(theme(), scene::Fate::Open)),
                LegendEntry::mark(tr("split"), fate_marker(theme(), scene::Fate::Branched))};
  const Legend closed = closed_legend(theme(), recording().search());
  legend.insert(legend.end(), closed.begin(), closed.end());
  legend.push_back(LegendEntry::mark(tr("new best"), incumbent_marker(theme())));
  return legend;
}

TreeViewport TreeView::whole(QSizeF ems) const {
  const scene::TreePlace& root = places_[0];
  const double rows = std::max(root.last_row, 1);
  QSizeF pitch(ems.width() / (root.columns.width() + 1),
               (ems.height() - end_room + top_heavy) / rows);
  if (pitch.width() < 1.5) pitch.setWidth((ems.width() - 1.5) / root.columns.width());
  return {{(root.columns.lo + root.columns.hi) / 2, root.last_row / 2.0},
          pitch.boundedTo(widest_pitch).expandedTo({1e-9, 1e-9})};
}

TreeViewport TreeView::following(QSizeF ems, QSizeF pitch, NodeId node) const {
  const scene::TreePlace& root = places_[0];
  const scene::TreePlace& place = places_[number(node) - 1];
  // A whole number of rows, so that none is cut through.
  const double rows = std::max(1.0, std::floor((ems.height() - end_room) / pitch.height() + 1e-9));
  const double top = std::clamp(place.row + 1 - rows, 0.0, std::max(0.0, root.last_row - rows));
  return {{centre_within({root.columns.lo - 0.5, root.columns.hi + 0.5},
                         ems.width() / pitch.width(), place.column),
           top + std::min<double>(rows, root.last_row) / 2 - top_heavy / pitch.height()},
          pitch};
}

TreeViewport TreeView::viewport_for(QSizeF ems) {
  const std::optional<NodeId> focus = state().focus();
  if (chosen_) {
    if (chosen_at_ != state().step() && focus) chosen_ = following(ems, chosen_->pitch, *focus);
    chosen_at_ = state().step();
    return *chosen_;
  }
  const TreeViewport all = whole(ems);
  const QSizeF least = card_pitch * least_card_scale;
  if (!focus || all.pitch.expandedTo(least) == all.pitch) return all;
  const double rows = std::max(1.0, std::floor((ems.height() - end_room) / least.height()));
  const QSizeF filling(0.95 * card_pitch.width(), (ems.height() - end_room) / rows);
  return following(ems, all.pitch.expandedTo(filling.expandedTo(least)).boundedTo(widest_pitch),
                   *focus);
}

void TreeView::draw(const Canvas& canvas, const QRectF& area) {
  hits_.clear();
  if (places_.empty()) {
    canvas.note(area, tr("The search has not begun."));
    return;
  }
  em_ = canvas.em;
  area_ = area;
  const TreeViewport all = whole(area.size() / em_);
  shown_ = viewport_for(area.size() / em_);
  const bool partial = shown_.pitch.boundedTo(all.pitch * 1.001) != shown_.pitch;
  if (partial) {
    const double width = std::min(0.17 * area.width(), 8 * em_);
    area_.setRight(area.right() - width - em_ / 2);
    shown_ = viewport_for(area_.size() / em_);
    draw_map(canvas, {area.right() - width, area.top() + em_ / 4, width, area.height() - em_ / 2});
  }
  const Clip clip(canvas, area_);
  hits_ =
      TreePlot(canvas, area_, shown_, recording(), places_, state().step()).draw(state().focus());
}

void TreeView::draw_map(const Canvas& canvas, const QRectF& area) const {
  canvas.rectangle(area, theme().panel);
  const Clip clip(canvas, area);
  Canvas small = canvas;
  small.em *= 0.4;
  TreeViewport all = whole(area.size() / small.em);
  all.pitch = all.pitch.boundedTo({3, 5});
  const TreePlot map(small, area, all, recording(), places_, state().step());
  const QPointF half(area_.width() / shown_.pitch.width() / em_ / 2,
                     area_.height() / shown_.pitch.height() / em_ / 2);
  const QRectF seen(map.pixel(shown_.centre - half), map.pixel(shown_.centre + half));
  canvas.rectangle(seen & area.adjusted(1, 1, -1, -1), theme().paper,
                   canvas.pen(theme().faint, Weight::Hair));
  map.draw_outline(state().focus());
}

std::optional<QRectF> TreeView::rect_of(NodeId node) const {
  for (const TreePlot::Hit& hit : hits_) {
    if (hit.node == node && area_.contains(hit.rect.center())) return hit.rect;
  }
  return std::nullopt;
}

void TreeView::click(QPointF at) {
  std::optional<NodeId> found;
  for (const TreePlot::Hit& hit : hits_) {
    if (area_.contains(at) && hit.rect.adjusted(-2, -2, 2, 2).contains(at)) found = hit.node;
  }
  state().select(found);
}

void TreeView::drag(QPointF from, QPointF to) {
  const QPointF shift = (from - to) / em_;
  shown_.centre += QPointF(shift.x() / shown_.pitch.width(), shift.y() / shown_.pitch.height());
  chosen_ = shown_;
  chosen_at_ = state().step();
}

void TreeView::scroll(QPointF at, double notches) {
  if (places_.empty()) return;
  const QSizeF least = whole(area_.size() / em_).pitch;
  drag(at, area_.center());
  shown_.pitch = (shown_.pitch * std::pow(1.25, notches)).boundedTo(widest_pitch).expandedTo(least);
  drag(area_.center(), at);
  if (shown_.pitch == least) chosen_ = whole(QSizeF(area_.width(), area_.height()) / em_);
}

void TreeView::zoom(double factor) {
  scroll(area_.center(), std::log(factor) / std::log(1.25));
  update();
}

void TreeView::reset_zoom() {
  chosen_.reset();
  update();
}

}  // namespace cota::gui
