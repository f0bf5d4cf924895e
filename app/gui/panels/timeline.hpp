#pragma once

#include <QTimer>
#include <QWidget>
#include <vector>

#include "state/state.hpp"

class QComboBox;
class QLabel;
class QSlider;
class QToolButton;

namespace cota::gui {

/// Moves through a run. Its `actions()` carry the keys, and fill the Steps menu.
class Timeline : public QWidget {
  Q_OBJECT

 public:
  explicit Timeline(State& state);

  /// Moves a second run along with the first, or with null no longer.
  void set_companion(State* companion);

  bool playing() const { return clock_.isActive(); }

 protected:
  void changeEvent(QEvent* event) override;

 private:
  enum class Glyph { First, Back, Play, Pause, Forward, NextNode, Last };
  struct Button {
    QToolButton* widget = nullptr;
    Glyph glyph = Glyph::Play;
  };

  void make_actions();
  QAction* action(const QString& text, const QList<QKeySequence>& keys, std::function<void()> act);
  void add_button(QAction* action, const QString& name, Glyph glyph);
  static void draw_glyph(QPainter& painter, Glyph glyph, const QColor& ink);
  void draw_icons();

  const State& longest() const;
  void go_to(std::size_t step);
  void move_by_node(int direction);
  void set_playing(bool on);
  void tick();
  void refresh();

  State& state_;
  State* companion_ = nullptr;
  std::vector<Button> buttons_;
  QSlider* slider_;
  QComboBox* speed_;
  QLabel* status_;
  QToolButton* stop_;
  QTimer clock_;
};

}  // namespace cota::gui
