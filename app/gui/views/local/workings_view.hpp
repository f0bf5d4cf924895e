#pragma once

#include "views/view.hpp"

namespace cota::gui {

/// What each family of local methods works with, beside the region: a table of the rounds, the
/// merit function along the step, or the roles of the variables.
class WorkingsView : public View {
  Q_DECLARE_TR_FUNCTIONS(WorkingsView)

 public:
  using View::View;

 protected:
  void prepare() override;
  Title title() const override;
  Legend legend() const override;
  void draw(const Canvas& canvas, const QRectF& area) override;

 private:
  enum class Subject { None, Rounds, Merit, Roles };

  static Subject subject_of(const Step& step);
  void draw_rounds(const Canvas& canvas, const QRectF& area) const;
  void draw_merit(const Canvas& canvas, const QRectF& area) const;
  void draw_roles(const Canvas& canvas, const QRectF& area) const;

  Subject subject_ = Subject::None;
  const Step* shown_ = nullptr;  // The latest step that has workings; null before the first.
};

}  // namespace cota::gui
