#pragma once

#include <QCoreApplication>
#include <QWidget>

#include "by_hand/play.hpp"
#include "paint/canvas.hpp"

namespace cota::gui {

/// The game's last word, beside the two numbers that the user should compare: the node's bound and
/// the best value, or at the end the sizes of the two trees.
class ReplyStrip : public QWidget {
  Q_DECLARE_TR_FUNCTIONS(ReplyStrip)

 public:
  explicit ReplyStrip(Play& play);

  void set_em(double em);

 protected:
  void paintEvent(QPaintEvent* event) override;

 private:
  struct Reading {
    QString name;
    QString value;
    QColor colour;
  };

  std::vector<Reading> readings() const;
  std::vector<Reading> counts() const;
  QString words() const;
  QString verdict() const;
  double draw_readings(const Canvas& canvas) const;

  Play& play_;
  double em_ = 14;
};

}  // namespace cota::gui
