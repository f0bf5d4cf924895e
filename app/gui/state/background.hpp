#pragma once

#include <QWidget>
#include <atomic>
#include <exception>
#include <functional>
#include <mutex>
#include <optional>
#include <thread>
#include <utility>

namespace cota::gui {

/// Work that a view does for itself on another thread. It may deliver many times, each value
/// replacing the last, and the view is repainted each time. The work must heed `stop` promptly.
template <class Value>
class Background {
 public:
  using Deliver = std::function<void(Value)>;
  using Work = std::function<void(const std::atomic<bool>& stop, const Deliver& deliver)>;

  explicit Background(QWidget& view) : view_(view) {}
  ~Background() { cancel(); }
  Background(const Background&) = delete;
  Background& operator=(const Background&) = delete;

  void start(Work work) {
    cancel();
    stop_ = false;
    busy_ = true;
    thread_ = std::thread([this, job = std::move(work)] {
      try {
        job(stop_, [this](Value value) {
          const std::scoped_lock lock(mutex_);
          news_ = std::move(value);
          repaint();
        });
      } catch (const std::exception&) {
        // The view sees that the work has ended with nothing delivered, and says so.
      }
      busy_ = false;
      repaint();
    });
  }

  void cancel() {
    stop_ = true;
    wait();
    news_.reset();
  }

  void wait() {
    if (thread_.joinable()) thread_.join();
  }

  bool busy() const { return busy_; }

  /// What was delivered since the last call.
  std::optional<Value> take() {
    const std::scoped_lock lock(mutex_);
    return std::exchange(news_, std::nullopt);
  }

 private:
  void repaint() { QMetaObject::invokeMethod(&view_, "update", Qt::QueuedConnection); }

  QWidget& view_;
  std::atomic<bool> stop_ = false;
  std::atomic<bool> busy_ = false;
  std::mutex mutex_;
  std::optional<Value> news_;
  std::thread thread_;
};

}  // namespace cota::gui
