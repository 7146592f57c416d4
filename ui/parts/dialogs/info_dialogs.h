#pragma once

#include <QMenuBar>

namespace slidestar::ui {

// Dialogs that only show something.

/// Lists the keys of every action in the menus, so the list cannot fall behind them.
void showShortcuts(QWidget* parent, const QMenuBar& menus);

void showHowToPlay(QWidget* parent);

void showAbout(QWidget* parent);

} // namespace slidestar::ui
