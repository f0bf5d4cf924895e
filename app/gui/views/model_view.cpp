#include "views/model_view.hpp"

namespace cota::gui {

void ModelView::draw(const Canvas& canvas, const QRectF& area) {
  if (!sheet_) sheet_.emplace(recording().problem());
  const double em = canvas.em;
  const QRectF room = area.adjusted(0.4 * em, 0.2 * em, -0.4 * em, -0.3 * em);
  const QSizeF spare = room.size() - sheet_->fit(room.size(), {0.75 * em, 2.2 * em});
  // The eye takes a little above the middle for the middle.
  sheet_->draw(canvas, room.topLeft() + QPointF(spare.width() / 2, 0.4 * spare.height()));
}

}  // namespace cota::gui
