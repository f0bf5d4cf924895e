#pragma once

#include "paint/model_sheet.hpp"
#include "views/view.hpp"

namespace cota::gui {

/// The model as mathematics, as large as its place allows.
class ModelView : public View {
  Q_DECLARE_TR_FUNCTIONS(ModelView)

 public:
  using View::View;

 protected:
  Title title() const override { return {tr("Model"), {}}; }
  Legend legend() const override { return {}; }
  void draw(const Canvas& canvas, const QRectF& area) override;
  void forget() override { sheet_.reset(); }

 private:
  std::optional<ModelSheet> sheet_;
};

}  // namespace cota::gui
