#include "state/worker.hpp"

#include <algorithm>
#include <utility>

#include "support/phrase.hpp"

namespace cota::gui {

Worker::Worker(scene::Problem problem, RecordingLimit limit, std::function<void()> when_done)
    : problem_(std::move(problem)),
      room_(limit),
      when_done_(std::move(when_done)),
      thread_([this] { run(); }) {}

Worker::~Worker() {
  stop();
  wait();
}

void Worker::wait() {
  if (thread_.joinable()) thread_.join();
}

bool Worker::done() const {
  const std::scoped_lock lock(mutex_);
  return news_.done;
}

Worker::News Worker::take_news() {
  const std::scoped_lock lock(mutex_);
  std::vector<Step> steps = std::exchange(news_.steps, {});
  News taken = news_;
  taken.steps = std::move(steps);
  return taken;
}

void Worker::keep(const Step& step) {
  const std::scoped_lock lock(mutex_);
  if (news_.cut_short && !std::holds_alternative<Finished>(step.event)) return;
  news_.steps.push_back(step);
  room_.steps -= std::min<std::size_t>(room_.steps, 1);
  room_.bytes -= std::min(room_.bytes, scene::footprint(step));
  const bool full = room_.steps == 0 || room_.bytes == 0;
  if (full && !std::holds_alternative<Finished>(step.event)) news_.cut_short = true;
}

void Worker::run() {
  const Observer observer{.on_step = [this](const Step& step) { keep(step); },
                          .on_progress =
                              [this](const Progress& progress) {
                                const std::scoped_lock lock(mutex_);
                                news_.progress = progress;
                              },
                          .stop = &stop_,
                          .wants_steps = [this] { return room_.steps > 0 && room_.bytes > 0; }};
  std::optional<Diagnostic> failure;
  try {
    solve(*problem_.model, problem_.options, observer);
  } catch (const InputError& error) {
    failure = error.diagnostic();
  } catch (const std::exception& error) {
    failure = Diagnostic{.cause = phrase("the solver failed: %1", error.what()),
                         .mend = phrase("This is a fault of Cota's, not of the model.")};
  }
  {
    const std::scoped_lock lock(mutex_);
    news_.failure = std::move(failure);
    news_.done = true;
  }
  when_done_();
}

}  // namespace cota::gui
