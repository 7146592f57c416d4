#pragma once

#include "core/storage/best_games.h"

#include <QMenuBar>

namespace slidestar::ui {

// Dialogs that only show something.

void showRecords(QWidget* parent, const BestGames& games);

/// Lists the keys of every action in the menus, so the list cannot fall behind them.
void showShortcuts(QWidget* parent, const QMenuBar& menus);

void showAbout(QWidget* parent);

} // namespace slidestar::ui
