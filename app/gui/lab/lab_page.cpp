#include "lab/lab_page.hpp"

#include <QComboBox>
#include <QHBoxLayout>
#include <QPushButton>
#include <QScrollArea>
#include <algorithm>
#include <array>

#include "lab/lab_panel.hpp"
#include "lab/views.hpp"

namespace cota::gui {
namespace {

enum Extra { Convergence, Sets, Expression };
constexpr std::array<std::string_view, 3> extra_views = {"convergence", "sets", "expression"};

}  // namespace

LabPage::LabPage(State& state)
    : lab_(state), board_(new Board(state, {})), side_(new QWidget), extra_(new QComboBox) {
  for (const LabViewKind& row : lab_views()) board_->add(row.kind, row.make(state, lab_));
  for (const std::string_view name : extra_views)
    extra_->addItem(board_->view(name)->accessibleName());
  extra_->setObjectName("extra");
  extra_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
  auto* panel = new LabPanel(lab_);
  panel->add_row(tr("Chart"), extra_);
  auto* scroller = new QScrollArea;
  scroller->setWidget(panel);
  scroller->setWidgetResizable(true);
  scroller->setFrameShape(QFrame::NoFrame);
  scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  auto* back = new QPushButton(tr("← Back to the run"));
  back->setObjectName("back");
  back->setFlat(true);
  auto* column = new QVBoxLayout(side_);
  column->setContentsMargins({});
  column->setSpacing(0);
  column->addWidget(back);
  column->addWidget(scroller, 1);
  auto* row = new QHBoxLayout(this);
  row->setContentsMargins({});
  row->setSpacing(0);
  row->addWidget(side_);
  row->addWidget(board_, 1);

  const auto suit_function = [this] {
    const scene::Experiment& experiment = lab_.experiment();
    const bool whole_constraint =
        experiment.constraint &&
        experiment.expr == scene::root_of(lab_.model(), experiment.constraint);
    if (extra_->currentIndex() != Expression)
      extra_->setCurrentIndex(whole_constraint ? Sets : Convergence);
  };
  connect(back, &QPushButton::clicked, this, &LabPage::left);
  connect(extra_, &QComboBox::activated, this, &LabPage::choose_views);
  connect(&lab_, &LabState::restarted, this, suit_function);
  connect(&lab_, &LabState::changed, this, &LabPage::choose_views);
  suit_function();
  choose_views();
}

// The views and the controls refer to the lab's state, which as a member would go before them.
LabPage::~LabPage() {
  delete side_;
  delete board_;
}

/// Views that the user chose from the menu stay until this choice changes.
void LabPage::choose_views() {
  if (lab_.detail() == scene::Detail::Draft) return;
  std::vector<std::string_view> wanted = {"cut", "gap", extra_views[extra_->currentIndex()]};
  if (lab_.planes_drawn() > 0) {
    wanted.emplace_back("planes");
  } else if (lab_.experiment().axes.y) {
    wanted.emplace_back("estimator");
  }
  if (std::exchange(shown_, wanted) == wanted) return;
  for (const bool chosen : {true, false}) {
    for (std::size_t k = 0; k < board_->panes().size(); ++k) {
      const bool is_wanted =
          std::count(wanted.begin(), wanted.end(), board_->panes()[k].kind.name) > 0;
      if (is_wanted == chosen) board_->choose(k, chosen);
    }
  }
}

void LabPage::resizeEvent(QResizeEvent* /*event*/) {
  side_->setFixedWidth(std::max(width() / 6, 15 * fontMetrics().height()));
}

}  // namespace cota::gui
