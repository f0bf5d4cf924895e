#include <algorithm>

#include "lab/lab_view.hpp"
#include "lab/views.hpp"
#include "numeric/interval.hpp"
#include "paint/graph_plot.hpp"
#include "paint/surface_plot.hpp"

namespace cota::gui {
namespace {

/// McCormick's planes for one term, as far as they have been drawn, beside their inequalities.
class PlanesView final : public LabView {
  Q_DECLARE_TR_FUNCTIONS(PlanesView)

 public:
  PlanesView(State& state, LabState& lab) : LabView(state, lab) { setCursor(Qt::OpenHandCursor); }

  void reset_zoom() override { lab().set_camera({}); }

 protected:
  void prepare() override;
  Title title() const override {
    return {tr("McCormick's planes"), term_ != nullptr ? qt(term_->definition) : QString()};
  }
  Legend legend() const override { return {}; }
  void draw_picture(const Canvas& canvas, const QRectF& area) override;
  void drag(QPointF from, QPointF to) override {
    lab().set_camera(turned(lab().camera(), to - from));
  }
  void click(QPointF /*at*/) override {
    if (term_ != nullptr) lab().draw_planes(lab().planes_drawn() % lab().plane_count() + 1);
  }

 private:
  QColor plane_colour(std::size_t k) const { return theme().series[k % 4]; }
  QRectF draw_inequalities(const Canvas& canvas, const QRectF& area) const;

  const scene::TermPlanes* term_ = nullptr;
  std::size_t drawn_ = 0;  // Of this term's planes.
};

void PlanesView::prepare() {
  term_ = nullptr;
  drawn_ = lab().planes_drawn();
  for (const scene::TermPlanes& term : lab().terms()) {
    term_ = &term;
    if (drawn_ <= term.planes.size()) return;
    drawn_ -= term.planes.size();
  }
}

/// Each keeps its place, so that nothing moves as the next one comes. Returns what is left.
QRectF PlanesView::draw_inequalities(const Canvas& canvas, const QRectF& area) const {
  const double em = canvas.em;
  double width = 0;
  for (const scene::TermPlane& plane : term_->planes) {
    width = std::max({width, canvas.measure(qt(plane.inequality), Type::Strong).width(),
                      canvas.measure(qt(plane.reason), Type::Small).width()});
  }
  width = std::min(width, area.width() / 2);
  const double pitch = std::min(3.4 * em, area.height() / 4);
  QPointF at(area.right() - width, area.center().y() - 1.5 * pitch);
  for (std::size_t k = 0; k < drawn_; ++k, at.ry() += pitch) {
    const scene::TermPlane& plane = term_->planes[k];
    canvas.rectangle({at.x() - 0.8 * em, at.y() - 1.1 * em, 0.4 * em, 2.3 * em}, plane_colour(k));
    canvas.text(at, Qt::AlignLeft | Qt::AlignBottom,
                canvas.elided(qt(plane.reason), width, Type::Small), Type::Small, theme().faint);
    const Type type = k + 1 == drawn_ ? Type::Strong : Type::Body;
    canvas.text(at, Qt::AlignLeft | Qt::AlignTop, canvas.elided(qt(plane.inequality), width, type),
                type);
  }
  return area.adjusted(0, 0, -width - 1.2 * em, 0);
}

void PlanesView::draw_picture(const Canvas& canvas, const QRectF& area) {
  if (term_ == nullptr) {
    return canvas.note(area, tr("This function has no product or ratio with finite ranges."));
  }
  const int cells = lab().detail() == scene::Detail::Draft ? 12 : 24;
  const scene::Grid truth =
      scene::sample([this](scene::Vec2 p) { return term_->value(p); }, term_->ground, cells);
  const Interval range = scene::padded(heights_for(scene::visible_range(truth.values)), 0.1);
  Surfaces surfaces;
  surfaces.sheets.push_back({truth, translucent(theme().function, 0.5)});
  for (std::size_t k = 0; k < drawn_; ++k) {
    const scene::TermPlane& plane = term_->planes[k];
    const double apart = sign_of(plane.side) * 1e-4 * range.width();
    Sheet sheet{
        scene::sample([&](scene::Vec2 p) { return plane.height(p) - apart; }, term_->ground, cells),
        translucent(plane_colour(k), plane.side == Side::Under ? 1 : 0.4), false};
    surfaces.sheets.push_back(std::move(sheet));
  }
  const SurfacePlot plot(canvas, draw_inequalities(canvas, area), term_->ground, range,
                         lab().camera());
  plot.draw_room(canvas, {qt(term_->operands[0]), qt(term_->operands[1]), qt(term_->name)});
  plot.draw(canvas, surfaces);
  if (drawn_ == 0) return;

  // The newest plane touches the term wherever one of its two factors is zero.
  const scene::TermPlane& newest = term_->planes[drawn_ - 1];
  const QPen pen = canvas.pen(theme().as_text(plane_colour(drawn_ - 1)), Weight::Thick);
  const auto on_plane = [&](scene::Vec2 p) { return plot.pixel({p.x, p.y, newest.height(p)}); };
  const scene::Rect& ground = term_->ground;
  const scene::Vec2 corner = newest.corner;
  canvas.line(on_plane({ground.x.lo, corner.y}), on_plane({ground.x.hi, corner.y}), pen);
  if (!term_->is_ratio) {
    canvas.line(on_plane({corner.x, ground.y.lo}), on_plane({corner.x, ground.y.hi}), pen);
    canvas.marker(on_plane(corner), {Shape::Circle, theme().paper, theme().ink}, 0.3 * canvas.em);
  }
}

}  // namespace

View* make_planes_view(State& state, LabState& lab) { return new PlanesView(state, lab); }

}  // namespace cota::gui
