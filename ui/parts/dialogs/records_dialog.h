#pragma once

#include "core/storage/game_log.h"

#include <QWidget>

namespace slidestar::ui {

void showRecords(QWidget* parent, const BestGames& games, GameLog log);

} // namespace slidestar::ui
