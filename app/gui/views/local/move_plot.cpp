#include "views/local/move_plot.hpp"

#include <utility>

#include "paint/graph_plot.hpp"
#include "support/overloaded.hpp"
#include "views/local/start_view.hpp"

namespace cota::gui {
namespace {

constexpr std::size_t most_edges = 12;

Marker refused_marker(const Theme& theme) { return {Shape::Triangle, theme.alert, theme.paper}; }
Marker proposal_marker(const Theme& theme) { return {Shape::Circle, theme.paper, theme.ink}; }

}  // namespace

MovePlot::MovePlot(const Canvas& canvas, const PlotFrame& frame, const ModelFunctions& functions,
                   scene::Slice slice, const Step& step)
    : canvas_(canvas),
      theme_(canvas.theme),
      frame_(frame),
      functions_(functions),
      slice_(std::move(slice)),
      step_(step) {}

Legend MovePlot::legend(const Theme& theme, const Step& step, const Model& model) {
  const LocalStep* local = scene::local_of(step);
  if (local == nullptr) return {};
  Legend legend;
  const auto add = [&](bool wanted, const LegendEntry& entry) {
    if (wanted) legend.push_back(entry);
  };
  const auto add_linearised = [&] {
    add(!model.constraints.empty(), LegendEntry::dashes(tr("linearised"), theme.relaxation));
  };
  const LegendEntry arrow = LegendEntry::line(tr("step"), theme.alert);
  const LegendEntry refused = LegendEntry::mark(tr("refused"), refused_marker(theme));
  const auto inner = [&](const QString& text) { return LegendEntry::dashes(text, theme.alert); };
  std::visit(Overloaded{[&](const FeasibleStart&) { add(true, inner(tr("Newton's method"))); },
                        [&](const PenaltyRound&) { add(true, inner(tr("Newton's method"))); },
                        [&](const LpStep& lp) {
                          add_linearised();
                          add(true, LegendEntry::area(tr("trust region"), {}, theme.tightening));
                          add(model.variables.size() > 1,
                              LegendEntry::area(tr("the LP's region"),
                                                translucent(theme.relaxation, 0.4)));
                          add(true, lp.accepted ? arrow : refused);
                        },
                        [&](const QpStep& qp) {
                          add_linearised();
                          add(!qp.hessian.empty(),
                              LegendEntry::line(tr("quadratic model"), theme.tightening));
                          add(true, arrow);
                          add(qp.length < 1 || qp.corrected,
                              LegendEntry::mark(tr("proposed"), proposal_marker(theme)));
                        },
                        [&](const TangentStep& tangent) {
                          add_linearised();
                          add(true, LegendEntry::line(tr("tangent step"), theme.alert));
                          add(!tangent.restoration.empty(),
                              LegendEntry::line(tr("restoration"), theme.tightening));
                          add(!tangent.refused.empty(), refused);
                        },
                        [&](const LinearisedRound&) {
                          add_linearised();
                          add(true, inner(tr("reduced gradients")));
                        },
                        [](const auto&) {}},
             local->move);
  return legend;
}

QPointF MovePlot::pixel(const Point& point) const {
  return frame_.pixel(slice_.axes.y ? slice_.axes.project(point)
                                    : scene::Vec2{point[0], functions_.objective.value(point)});
}

void MovePlot::draw_model() const {
  if (const auto* lp = move<LpStep>()) {
    draw_linearisation(slice_.axes.project(lp->trust_region), true);
    draw_trust_region(*lp);
  } else if (const auto* qp = move<QpStep>()) {
    draw_linearisation(frame_.window(), false);
    draw_quadratic(*qp);
  } else if (move<TangentStep>() != nullptr || move<LinearisedRound>() != nullptr) {
    draw_linearisation(frame_.window(), false);
  }
}

void MovePlot::draw_linearisation(const scene::Rect& within, bool shaded) const {
  const scene::LinearisedModel model =
      scene::linearise(functions_, slice_, frame_.window(), within);
  if (shaded && slice_.axes.y) {
    canvas_.polygon(frame_.pixels(model.region), translucent(theme_.relaxation, 0.4));
  }
  const Weight weight = model.edges.size() > most_edges ? Weight::Hair : Weight::Normal;
  draw_curves(canvas_, frame_, model.edges, canvas_.pen(theme_.relaxation, weight, Qt::DashLine));
}

void MovePlot::draw_trust_region(const LpStep& lp) const {
  scene::Rect region = slice_.axes.project(lp.trust_region);
  if (!slice_.axes.y) {
    region.y = scene::padded(frame_.window().y, 1);
    const std::optional<scene::Affine> tangent = scene::tangent_plane(functions_.objective, slice_);
    if (tangent) draw_graph(*tangent, theme_.relaxation);
  }
  canvas_.rectangle(frame_.pixels(region), {}, canvas_.pen(theme_.tightening, Weight::Thick));
}

void MovePlot::draw_quadratic(const QpStep& qp) const {
  const std::optional<scene::Field> model = scene::quadratic_model(functions_, slice_, qp);
  if (!model) return;
  if (!slice_.axes.y) {
    draw_graph(*model, theme_.tightening);
    return;
  }
  draw_curves(canvas_, frame_,
              scene::model_contours(*model, slice_.axes.project(slice_.through),
                                    slice_.axes.project(qp.target), frame_.window()),
              canvas_.pen(theme_.tightening, Weight::Normal));
}

void MovePlot::draw_graph(const scene::Field& field, const QColor& colour) const {
  draw_curves(canvas_, frame_,
              scene::graph(
                  [&](double x) {
                    return field({x, 0});
                  },
                  frame_.window().x, 300),
              canvas_.pen(colour, Weight::Normal));
}

void MovePlot::draw_motion(LabelRoom& labels) const {
  const LocalStep* local = scene::local_of(step_);
  if (local == nullptr) return;
  const auto dashes_to = [&](const Point& target, const Marker& marker) {
    canvas_.line(pixel(local->from), pixel(target),
                 canvas_.pen(theme_.alert, Weight::Normal, Qt::DotLine));
    canvas_.marker(pixel(target), marker, 0.34 * canvas_.em);
  };
  std::visit(Overloaded{[&](const FeasibleStart& start) { draw_inner_path(start.path); },
                        [&](const PenaltyRound& round) { draw_inner_path(round.path); },
                        [&](const LinearisedRound& round) { draw_inner_path(round.path); },
                        [&](const LpStep& lp) {
                          if (!lp.accepted) dashes_to(lp.target, refused_marker(theme_));
                          draw_arrow(local->from, step_.point, theme_.alert, labels);
                        },
                        [&](const QpStep& qp) {
                          dashes_to(qp.target, proposal_marker(theme_));
                          draw_arrow(local->from, step_.point, theme_.alert, labels);
                        },
                        [&](const TangentStep& tangent) {
                          for (const TangentStep::Refusal& refusal : tangent.refused) {
                            dashes_to(refusal.tangent, refused_marker(theme_));
                          }
                          draw_tangent_step(tangent, labels);
                        },
                        [](const auto&) {}},
             local->move);
}

void MovePlot::draw_inner_path(const std::vector<Point>& path) const {
  QPolygonF line{pixel(scene::local_of(step_)->from)};
  for (const Point& point : path) line << pixel(point);
  canvas_.polyline(line, canvas_.pen(theme_.alert, Weight::Normal, Qt::DashLine));
  for (const QPointF at : line.mid(1))
    canvas_.marker(at, {.fill = theme_.alert}, 0.17 * canvas_.em);
}

// It stops short of the marker at its end.
void MovePlot::draw_arrow(const Point& from, const Point& to, const QColor& colour,
                          LabelRoom& labels) const {
  const QLineF line(pixel(from), pixel(to));
  if (line.length() < 0.5 * canvas_.em) return;
  draw_bold_arrow(canvas_, line.p1(), line.pointAt(1 - 0.25 * canvas_.em / line.length()), colour);
  for (int k = 0; k <= 8; ++k)
    labels.reserve(square_about(line.pointAt(k / 8.0), 0.3 * canvas_.em));
}

void MovePlot::draw_tangent_step(const TangentStep& tangent, LabelRoom& labels) const {
  draw_arrow(scene::local_of(step_)->from, tangent.tangent, theme_.alert, labels);
  if (tangent.restoration.empty()) return;
  QPolygonF back{pixel(tangent.tangent)};
  for (const Point& point : tangent.restoration) back << pixel(point);
  canvas_.polyline(back, canvas_.pen(theme_.tightening, Weight::Normal));
  draw_arrow(tangent.tangent, step_.point, theme_.tightening, labels);
  canvas_.marker(back.first(), proposal_marker(theme_), 0.22 * canvas_.em);
}

}  // namespace cota::gui
