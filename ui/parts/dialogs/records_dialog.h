#pragma once

#include "core/game/records.h"

#include <QWidget>

#include <functional>

namespace slidestar::ui {

/// `replay` is called with a row of the history that has its moves.
void showRecords(QWidget* parent, Records records, std::function<void(const GameLog::Entry&)> replay);

} // namespace slidestar::ui
