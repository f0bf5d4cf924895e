#pragma once

#include <array>
#include <vector>

#include "paint/line_chart.hpp"
#include "views/view.hpp"

namespace cota::gui {

/// The objective against the iterations, and beside it the two errors that must vanish.
class ProgressView : public View {
  Q_DECLARE_TR_FUNCTIONS(ProgressView)

 public:
  using View::View;

 protected:
  Title title() const override;
  Legend legend() const override;
  void draw(const Canvas& canvas, const QRectF& area) override;
  void click(QPointF at) override;

 private:
  /// The last step of each iteration so far.
  std::vector<const LocalStep*> history() const;
  void draw_chart(const Canvas& canvas, const PlotFrame& frame, const std::vector<Series>& lines);

  LineChart chart_;
  std::array<PlotFrame, 2> frames_;
};

}  // namespace cota::gui
