#pragma once

#include <QList>

class QAction;
class QWidget;

namespace cota::gui {

/// A window with the keys of these actions, and the manual that is compiled in.
void show_help(QWidget& parent, const QList<QAction*>& actions);

}  // namespace cota::gui
