#pragma once

#include <optional>
#include <string>
#include <vector>

#include "views/local/start_view.hpp"

class QMenu;

namespace cota::gui {

/// Several local methods from one start, each to its end.
class PathsView : public StartView {
  Q_DECLARE_TR_FUNCTIONS(PathsView)

 public:
  struct Path {
    std::string method;
    std::vector<Point> points;
    Result result;
  };

  explicit PathsView(State& state);

  /// Of the last drawing. The first is the run's own method.
  const std::vector<Path>& paths() const { return paths_; }

 protected:
  void prepare() override;
  Title title() const override;
  Legend marks_legend() const override;
  void draw_marks(const Canvas& canvas, const PlotFrame& frame, LabelRoom& labels) override;
  scene::Slice slice() const override { return {state().axes(), start()}; }
  void forget() override;

 private:
  Path run(const std::string& method) const;
  QColor colour_of(std::size_t path) const;

  QMenu* choices_;
  std::vector<Path> paths_;
};

}  // namespace cota::gui
