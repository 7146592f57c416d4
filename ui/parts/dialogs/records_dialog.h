#pragma once

#include "core/game/storage/game_log.h"

#include <QWidget>

#include <functional>

namespace slidestar::ui {

/// `replay` is called with a row of the history that has its moves.
void showRecords(QWidget* parent, const BestGames& games, GameLog log,
                 std::function<void(const GameLog::Entry&)> replay);

} // namespace slidestar::ui
