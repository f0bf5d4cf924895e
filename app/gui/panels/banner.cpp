#include "panels/banner.hpp"

#include <QCoreApplication>
#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace cota::gui {

Banner::Banner() : label_(new QLabel) {
  setAutoFillBackground(true);
  label_->setObjectName("notice");
  label_->setTextFormat(Qt::PlainText);
  label_->setWordWrap(true);
  label_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
  auto* dismiss = new QPushButton(QCoreApplication::translate("Banner", "Dismiss"));
  connect(dismiss, &QPushButton::clicked, this, &QWidget::hide);
  auto* row = new QHBoxLayout(this);
  row->setContentsMargins(10, 4, 8, 4);
  row->addWidget(label_, 1);
  row->addWidget(dismiss);
  hide();
}

void Banner::tell(const QString& text) {
  label_->setText(text);
  show();
}

void Banner::set_theme(const Theme& theme) {
  QPalette colours = theme.palette();
  colours.setColor(QPalette::Window, Theme::mix(theme.paper, theme.relaxation, 0.25));
  setPalette(colours);
}

}  // namespace cota::gui
