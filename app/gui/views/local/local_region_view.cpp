#include "views/local/local_region_view.hpp"

#include <QSlider>
#include <cmath>

#include "paint/graph_plot.hpp"
#include "views/local/move_plot.hpp"
#include "views/marks.hpp"

namespace cota::gui {
namespace {

constexpr int notches_in_a_decade = 10;

Marker trial_marker(const Theme& theme) { return {Shape::Diamond, theme.tightening, theme.ink}; }

}  // namespace

QString parameter_name(PenaltyKind kind) { return kind == PenaltyKind::Exact ? "w" : "r"; }

LocalRegionView::LocalRegionView(State& state)
    : StartView(state), slider_(new QSlider(Qt::Horizontal)) {
  add_control(slider_);
  slider_->setObjectName("parameter");
  slider_->setAccessibleName(tr("Try another value of the parameter"));
  slider_->setToolTip(slider_->accessibleName());
  slider_->setRange(-2 * notches_in_a_decade, 2 * notches_in_a_decade);
  slider_->setPageStep(notches_in_a_decade / 2);
  slider_->setFocusPolicy(Qt::TabFocus);  // A click must not take the arrow keys from the timeline.
  connect(slider_, &QSlider::valueChanged, this, &LocalRegionView::try_parameter);
  connect(&state, &State::changed, this, &LocalRegionView::follow_step);
  follow_step();
}

const PenaltyRound* LocalRegionView::round() const {
  return state().recording() != nullptr ? scene::local_move<PenaltyRound>(state().current())
                                        : nullptr;
}

double LocalRegionView::parameter() const {
  return round()->parameter * std::pow(10.0, 1.0 * slider_->value() / notches_in_a_decade);
}

void LocalRegionView::follow_step() {
  if (slider_round_ != round()) slider_->setValue(0);
  slider_round_ = round();
  if (slider_round_ == nullptr && slider_->hasFocus()) setFocus();
  slider_->setHidden(slider_round_ == nullptr);
  place_controls();
}

void LocalRegionView::try_parameter() {
  trial_.reset();
  if (round() != nullptr && slider_->value() != 0) {
    trial_ = scene::try_parameter(recording().functions(), *round(), parameter(), iterate());
  }
  update();
}

void LocalRegionView::forget() {
  StartView::forget();
  slider_->setValue(0);
  for (auto& [plot, penalty] : penalties_) penalty.parameter = -1;  // Its round is gone.
}

// A linearisation is made where the step began.
scene::Slice LocalRegionView::slice() const {
  const LocalStep* step = scene::local_of(state().current());
  return {state().axes(), step != nullptr && round() == nullptr ? step->from : iterate()};
}

std::optional<scene::Rect> LocalRegionView::detail() const {
  if (slider_->value() != 0) return std::nullopt;
  return scene::extent_of(state().current(), state().axes());
}

void LocalRegionView::look_at(LandscapePlot& plot, const scene::Rect& window) {
  const Penalty wanted = round() ? Penalty{round(), parameter(), slice(), window} : Penalty{};
  const Penalty shown = std::exchange(penalties_[&plot], wanted);
  if (shown.round != nullptr && wanted.round == nullptr) plot.forget();
  // A penalty does its work outside the feasible set, so its contours must show there.
  plot.set_veil(wanted.round != nullptr && round()->kind != PenaltyKind::Barrier ? 0.4 : 0.72);
  StartView::look_at(plot, window);
  if (wanted.round == nullptr || wanted == shown) return;
  const scene::Field field =
      scene::penalised_field(recording().functions(), slice(), *round(), parameter());
  const bool large = state().model().graph.size() > 400;
  plot.replace_contours(
      scene::contour_map(scene::sample(field, window, large ? 50 : 150), state().model().sense));
}

QString LocalRegionView::contours_title() const {
  if (round() == nullptr) return StartView::contours_title();
  return round()->kind == PenaltyKind::Barrier               ? "B"
         : round()->kind == PenaltyKind::AugmentedLagrangian ? "L"
                                                             : "P";
}

View::Title LocalRegionView::title() const {
  if (round() == nullptr) {
    const bool sliced = state().model().variables.size() > 2;
    return {tr("Region"), sliced ? tr("a slice through the iterate") : QString()};
  }
  const double own = slider_->value() == 0 ? round()->condition.value_or(0) : 0;
  const double condition = trial_ ? trial_->condition.value_or(0) : own;
  const QString value = parameter_name(round()->kind) + " = " + number_text(parameter(), 3);
  return {tr("Region"), condition > 0 && !is_graph()
                            ? tr("%1, condition number %2").arg(value, number_text(condition, 3))
                            : value};
}

Legend LocalRegionView::marks_legend() const {
  Legend legend{start_entry(),
                LegendEntry::line(round() ? tr("minimisers") : tr("path"), theme().ink)};
  if (round() != nullptr && is_graph()) {
    legend.push_back(LegendEntry::line(tr("with the penalty"), theme().tightening));
  }
  if (trial_) legend.push_back(LegendEntry::mark(tr("for the slider"), trial_marker(theme())));
  const Legend of_move = MovePlot::legend(theme(), state().current(), state().model());
  legend.insert(legend.end(), of_move.begin(), of_move.end());
  return legend;
}

void LocalRegionView::draw_marks(const Canvas& canvas, const PlotFrame& frame, LabelRoom& labels) {
  const Step& now = state().current();
  const ModelFunctions& functions = recording().functions();
  const MovePlot move(canvas, frame, functions, slice(), now);
  if (round() != nullptr && is_graph()) {
    const scene::Field field = scene::penalised_field(functions, slice(), *round(), parameter());
    draw_curves(canvas, frame,
                scene::graph(
                    [&](double x) {
                      return field({x, 0});
                    },
                    frame.window().x, 600),
                canvas.pen(theme().tightening, Weight::Thick));
  }
  move.draw_model();
  draw_path(canvas, pixels(frame, scene::iterates(recording().steps(), state().step())),
            theme().ink, labels);
  draw_start(canvas, frame, labels);
  move.draw_motion(labels);

  const QPointF at = pixel(frame, iterate());
  const auto* ending = std::get_if<Finished>(&now.event);
  const bool arrived = ending != nullptr && ending->status == Status::Local;
  canvas.marker(at, arrived ? incumbent_marker(theme()) : iterate_marker(theme()),
                (arrived ? 0.48 : 0.3) * canvas.em);
  labels.reserve(square_about(at, 0.6 * canvas.em));
  if (trial_)
    canvas.marker(pixel(frame, trial_->minimiser), trial_marker(theme()), 0.4 * canvas.em);
  label_minimisers(canvas, frame, labels);
}

// The newest first, and only those that stand clear of the last one labelled.
void LocalRegionView::label_minimisers(const Canvas& canvas, const PlotFrame& frame,
                                       LabelRoom& labels) const {
  if (round() == nullptr || round()->kind == PenaltyKind::AugmentedLagrangian) return;
  QPointF last(-1e9, -1e9);
  for (std::size_t i = state().step() + 1; i-- > 0;) {
    const Step& step = recording().steps()[i];
    const auto* played = scene::local_move<PenaltyRound>(step);
    if (played == nullptr || QLineF(last, pixel(frame, step.point)).length() < canvas.em) continue;
    last = pixel(frame, step.point);
    label_near(canvas, last,
               parameter_name(played->kind) + " = " + number_text(played->parameter, 3), labels);
  }
}

}  // namespace cota::gui
