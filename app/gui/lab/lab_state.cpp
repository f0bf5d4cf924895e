#include "lab/lab_state.hpp"

#include <QCoreApplication>
#include <algorithm>

#include "numeric/interval.hpp"

namespace cota::gui {
namespace {

constexpr int settling_ms = 180;

/// The theme's series, with those last that look like the function or like an alert.
constexpr std::array<std::size_t, 6> series_order = {0, 1, 2, 5, 3, 4};

/// A linear objective is its own estimator, so then it is the first constraint that curves.
std::optional<std::size_t> first_curved(const ModelFunctions& functions) {
  for (std::size_t i = 0; functions.objective.is_linear() && i < functions.constraints.size();
       ++i) {
    if (!functions.constraints[i].is_linear()) return i;
  }
  return std::nullopt;
}

}  // namespace

QString label_of(const EstimatorKind& kind) {
  static constexpr std::array words{
      QT_TRANSLATE_NOOP("Estimators", "interval"), QT_TRANSLATE_NOOP("Estimators", "envelope"),
      QT_TRANSLATE_NOOP("Estimators", "alpha-bb"), QT_TRANSLATE_NOOP("Estimators", "mean-value"),
      QT_TRANSLATE_NOOP("Estimators", "piecewise-mccormick")};
  const auto* const word = std::find(words.begin(), words.end(), kind.name);
  return word != words.end() ? QCoreApplication::translate("Estimators", *word)
                             : QString::fromStdString(std::string(kind.name));
}

LabState::LabState(State& state) : state_(state) {
  settling_.setSingleShot(true);
  settling_.setInterval(settling_ms);
  connect(&settling_, &QTimer::timeout, this, [this] { refresh(scene::Detail::Full); });
  connect(&state, &State::changed, this, [this, theme = state.look().theme]() mutable {
    if (theme == state_.look().theme) return;
    theme = state_.look().theme;
    emit changed();
  });
  colour_owners_[0] = &estimator_named("mccormick");
  experiment_.kinds = {colour_owners_[0]};
  open_on_focus();
}

void LabState::open_on_focus() {
  const scene::Recording& recording = *state_.recording();
  bench_.reset();
  model_ = recording.problem().model;
  node_ = state_.focus();
  home_ = node_ ? *recording.search().state(*node_, state_.step()).region.box : model_->box();
  for (std::size_t j = 0; j < home_.size(); ++j) {
    Interval& range = home_[j];
    if (range.empty() || range.finite()) continue;
    const Interval shown = state_.frame()[j];
    if (range.lo == -infinity) range.lo = shown.lo < range.hi ? shown.lo : range.hi - shown.width();
    if (range.hi == infinity) range.hi = shown.hi > range.lo ? shown.hi : range.lo + shown.width();
  }
  experiment_ = {.box = home_, .axes = state_.axes(), .kinds = experiment_.kinds};
  const std::optional<std::size_t> constraint = first_curved(recording.functions());
  study(constraint, scene::root_of(*model_, constraint));
}

const scene::Bench& LabState::bench() const {
  if (!bench_) bench_.emplace(*model_, experiment_, detail_);
  return *bench_;
}

void LabState::refresh(scene::Detail detail) {
  detail_ = detail;
  bench_.reset();
  terms_.reset();
  detail == scene::Detail::Draft ? settling_.start() : settling_.stop();
  emit changed();
}

void LabState::change(const std::function<void(scene::Experiment&)>& edit, scene::Detail detail) {
  edit(experiment_);
  refresh(detail);
}

void LabState::study(std::optional<std::size_t> constraint, Expr part) {
  experiment_.constraint = constraint;
  experiment_.expr = part;
  experiment_.side = scene::natural_side(*model_, constraint);
  experiment_.axes = scene::axes_for(*model_, part, experiment_.box, experiment_.axes);
  experiment_.settings.alpha = EstimatorSettings::Alpha::Scaled;
  planes_drawn_ = 0;
  bench_.reset();
  terms_.reset();
  emit restarted();
  refresh(scene::Detail::Full);
}

void LabState::choose(const EstimatorKind& kind, bool chosen) {
  std::vector<const EstimatorKind*>& kinds = experiment_.kinds;
  const auto drop = [&](const EstimatorKind* gone) {
    std::erase(kinds, gone);
    std::replace(colour_owners_.begin(), colour_owners_.end(), gone,
                 static_cast<const EstimatorKind*>(nullptr));
  };
  drop(&kind);
  if (chosen) {
    if (kinds.size() == colour_owners_.size()) drop(kinds.front());
    kinds.push_back(&kind);
    *std::find(colour_owners_.begin(), colour_owners_.end(), nullptr) = &kind;
  }
  refresh(scene::Detail::Full);
}

QColor LabState::colour(const EstimatorKind& kind) const {
  const Theme& theme = *state_.look().theme;
  const auto* const owner = std::find(colour_owners_.begin(), colour_owners_.end(), &kind);
  if (owner == colour_owners_.end()) return theme.rule;
  const QColor hue = theme.series[series_order[owner - colour_owners_.begin()]];
  return hue == theme.ink ? Theme::mix(theme.ink, theme.paper, 0.45) : hue;
}

bool LabState::invents_bounds() const {
  const std::vector<std::size_t> shown = scene::free_variables(*model_, experiment_.expr, home_);
  return std::any_of(shown.begin(), shown.end(),
                     [this](std::size_t j) { return !model_->variables[j].bounds.finite(); });
}

void LabState::set_camera(const scene::Camera& camera) {
  camera_ = camera;
  refresh(scene::Detail::Draft);
}

const std::vector<scene::TermPlanes>& LabState::terms() const {
  if (!terms_) terms_ = scene::term_planes(*model_, experiment_.expr, experiment_.box);
  return *terms_;
}

std::size_t LabState::plane_count() const {
  std::size_t count = 0;
  for (const scene::TermPlanes& term : terms()) count += term.planes.size();
  return count;
}

void LabState::draw_planes(std::size_t count) {
  planes_drawn_ = count;
  emit changed();
}

}  // namespace cota::gui
