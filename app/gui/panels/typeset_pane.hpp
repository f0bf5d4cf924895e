#pragma once

#include <QAbstractScrollArea>
#include <optional>

#include "paint/model_sheet.hpp"
#include "state/state.hpp"

namespace cota::gui {

/// The model that was last asked for, as mathematics. It scrolls rather than shrink its type.
class TypesetPane : public QAbstractScrollArea {
  Q_OBJECT

 public:
  explicit TypesetPane(const State& state);

 signals:
  void clicked();

 protected:
  void paintEvent(QPaintEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;
  void changeEvent(QEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;

 private:
  void follow();
  void lay_out();

  const State& state_;
  std::shared_ptr<const Model> model_;
  const Theme* theme_;
  std::optional<ModelSheet> sheet_;
};

}  // namespace cota::gui
