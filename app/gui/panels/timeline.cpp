#include "panels/timeline.hpp"

#include <QAction>
#include <QComboBox>
#include <QEvent>
#include <QHBoxLayout>
#include <QLabel>
#include <QMouseEvent>
#include <QPainter>
#include <QSlider>
#include <QStyle>
#include <QToolButton>
#include <algorithm>
#include <array>

#include "paint/drawn_icon.hpp"

namespace cota::gui {
namespace {

constexpr std::array speeds{0.5, 1.0, 2.0, 5.0, 10.0, 30.0};  // Steps a second.
constexpr int usual_speed = 1;

/// Goes to where it is clicked, as a player's slider does, and not a page in that direction.
class Scrubber : public QSlider {
 public:
  Scrubber() : QSlider(Qt::Horizontal) {}

 protected:
  void mousePressEvent(QMouseEvent* event) override {
    const int handle = style()->pixelMetric(QStyle::PM_SliderLength, nullptr, this);
    setValue(QStyle::sliderValueFromPosition(minimum(), maximum(), event->pos().x() - handle / 2,
                                             width() - handle));
    QSlider::mousePressEvent(event);
  }
};

}  // namespace

Timeline::Timeline(State& state)
    : state_(state),
      slider_(new Scrubber),
      speed_(new QComboBox),
      status_(new QLabel),
      stop_(new QToolButton) {
  auto* row = new QHBoxLayout(this);
  row->setContentsMargins(6, 3, 8, 3);
  row->setSpacing(4);
  make_actions();
  slider_->setObjectName("slider");
  slider_->setAccessibleName(tr("Step"));
  speed_->setObjectName("speed");
  speed_->setAccessibleName(tr("Speed of playing"));
  for (const double speed : speeds) {
    speed_->addItem(speed == 1 ? tr("1 step/s") : tr("%1 steps/s").arg(speed));
  }
  status_->setObjectName("status");
  stop_->setObjectName("stop");
  row->addSpacing(6);
  row->addWidget(slider_, 1);
  row->addSpacing(6);
  for (QWidget* widget : std::initializer_list<QWidget*>{status_, stop_, speed_}) {
    row->addWidget(widget);
  }

  connect(slider_, &QSlider::valueChanged, this, [this](int step) { go_to(step); });
  connect(speed_, &QComboBox::currentIndexChanged, this,
          [this](int index) { clock_.setInterval(qRound(1000 / speeds[index])); });
  connect(&clock_, &QTimer::timeout, this, &Timeline::tick);
  connect(&state, &State::changed, this, &Timeline::refresh);
  speed_->setCurrentIndex(usual_speed);
  draw_icons();
  refresh();
}

QAction* Timeline::action(const QString& text, const QList<QKeySequence>& keys,
                          std::function<void()> act) {
  auto* made = new QAction(text, this);
  made->setShortcuts(keys);
  made->setToolTip(tr("%1 (%2)").arg(text, keys.front().toString(QKeySequence::NativeText)));
  connect(made, &QAction::triggered, this, std::move(act));
  addAction(made);
  return made;
}

void Timeline::make_actions() {
  const auto by_hand = [this](auto move) {
    return [this, move] {
      set_playing(false);
      move();
    };
  };
  const auto change_speed = [this](int by) {
    speed_->setCurrentIndex(std::clamp(speed_->currentIndex() + by, 0, speed_->count() - 1));
  };
  add_button(action(tr("First step"), {Qt::Key_Home}, by_hand([this] { go_to(0); })), "first",
             Glyph::First);
  add_button(action(tr("Back"), {Qt::Key_Left, Qt::Key_PageUp},
                    by_hand([this] { go_to(std::max<std::size_t>(longest().step(), 1) - 1); })),
             "back", Glyph::Back);
  add_button(action(tr("Play or pause"), {Qt::Key_Space}, [this] { set_playing(!playing()); }),
             "play", Glyph::Play);
  add_button(action(tr("Forward"), {Qt::Key_Right, Qt::Key_PageDown},
                    by_hand([this] { go_to(longest().step() + 1); })),
             "forward", Glyph::Forward);
  add_button(action(tr("Next node"), {Qt::Key_N, Qt::CTRL | Qt::Key_Right},
                    by_hand([this] { move_by_node(1); })),
             "next-node", Glyph::NextNode);
  action(tr("Previous node"), {Qt::Key_P, Qt::CTRL | Qt::Key_Left},
         by_hand([this] { move_by_node(-1); }));
  add_button(action(tr("Last step"), {Qt::Key_End}, by_hand([this] { go_to(last_step); })), "last",
             Glyph::Last);
  action(tr("Faster"), {Qt::Key_F}, [change_speed] { change_speed(1); });
  action(tr("Slower"), {Qt::Key_S}, [change_speed] { change_speed(-1); });
  stop_->setDefaultAction(action(tr("Stop solving"), {Qt::CTRL | Qt::Key_Period}, [this] {
    state_.cancel();
    if (companion_ != nullptr) companion_->cancel();
  }));
}

void Timeline::add_button(QAction* action, const QString& name, Glyph glyph) {
  auto* button = new QToolButton;
  button->setObjectName(name);
  button->setAccessibleName(action->text());
  button->setToolTip(action->toolTip());
  button->setAutoRaise(true);
  button->setFocusPolicy(Qt::NoFocus);  // Each has a key of its own.
  connect(button, &QToolButton::clicked, action, &QAction::trigger);
  layout()->addWidget(button);
  buttons_.push_back({button, glyph});
}

// On a grid of 24 by 24.
void Timeline::draw_glyph(QPainter& painter, Glyph glyph, const QColor& ink) {
  painter.setPen(QPen(ink, 2.6, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
  const auto chevron = [&](double x, double way) {
    painter.drawPolyline(QPolygonF({{x - 3.5 * way, 5}, {x + 3.5 * way, 12}, {x - 3.5 * way, 19}}));
  };
  const auto bar = [&](double x) { painter.drawLine(QPointF(x, 5), QPointF(x, 19)); };
  switch (glyph) {
    case Glyph::First: bar(6), chevron(14.5, -1); break;
    case Glyph::Back: chevron(11, -1); break;
    case Glyph::Pause: bar(8), bar(16); break;
    case Glyph::Forward: chevron(13, 1); break;
    case Glyph::NextNode: chevron(8, 1), chevron(16, 1); break;
    case Glyph::Last: chevron(9.5, 1), bar(18); break;
    case Glyph::Play:
      painter.setBrush(ink);
      painter.drawPolygon(QPolygonF({{7, 5}, {19, 12}, {7, 19}}));
  }
}

void Timeline::draw_icons() {
  const int side = fontMetrics().height() * 3 / 2;
  const QColor ink = palette().color(QPalette::ButtonText);
  for (const Button& button : buttons_) {
    const Glyph glyph = button.glyph == Glyph::Play && playing() ? Glyph::Pause : button.glyph;
    button.widget->setIcon(
        drawn_icon(24, [=](QPainter& painter) { draw_glyph(painter, glyph, ink); }));
    button.widget->setIconSize({side, side});
  }
}

void Timeline::changeEvent(QEvent* event) {
  if (event->type() == QEvent::FontChange || event->type() == QEvent::PaletteChange) draw_icons();
}

void Timeline::set_companion(State* companion) {
  if (companion_ != nullptr) companion_->disconnect(this);
  companion_ = companion;
  if (companion_ != nullptr) connect(companion_, &State::changed, this, &Timeline::refresh);
  refresh();
}

const State& Timeline::longest() const {
  const bool other = companion_ != nullptr && companion_->step_count() > state_.step_count();
  return other ? *companion_ : state_;
}

void Timeline::go_to(std::size_t step) {
  state_.go_to(step);
  if (companion_ != nullptr) companion_->go_to(step);
}

// In a run without nodes, this is one step.
void Timeline::move_by_node(int direction) {
  if (longest().recording() == nullptr) return;
  const scene::Steps& steps = longest().recording()->steps();
  const bool has_nodes = longest().recording()->family() == Family::Tree;
  auto step = static_cast<std::ptrdiff_t>(longest().step()) + direction;
  while (has_nodes && step > 0 && step < std::ssize(steps) &&
         !std::holds_alternative<Selected>(steps[step].event)) {
    step += direction;
  }
  go_to(std::max<std::ptrdiff_t>(step, 0));
}

void Timeline::set_playing(bool on) {
  if (on == playing()) return;
  if (on && longest().step() + 1 == longest().step_count() && !longest().solving()) go_to(0);
  if (on) {
    clock_.start();
  } else {
    clock_.stop();
  }
  draw_icons();
}

void Timeline::tick() {
  go_to(longest().step() + 1);
  if (longest().step() + 1 >= longest().step_count() && !longest().solving()) set_playing(false);
}

void Timeline::refresh() {
  const QSignalBlocker quiet(slider_);
  slider_->setMaximum(std::max(0, static_cast<int>(longest().step_count()) - 1));
  slider_->setValue(static_cast<int>(longest().step()));
  const State& busy = companion_ != nullptr && companion_->solving() ? *companion_ : state_;
  status_->setText(tr("Solving: %1 nodes").arg(busy.progress().nodes));
  status_->setVisible(busy.solving());
  stop_->setVisible(busy.solving());
}

}  // namespace cota::gui
