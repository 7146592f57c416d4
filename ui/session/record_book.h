#pragma once

#include "core/game/storage/game_log.h"
#include "ui/session/data_file.h"

#include <QDateTime>

namespace slidestar::ui {

/// records.json and history.json, which several windows may share: each change is made to a fresh reading,
/// under a lock. One thread at a time may use it.
class RecordBook {
public:
    explicit RecordBook(const Warn& warn) : best_("records.json", warn), history_("history.json", warn) {}

    [[nodiscard]] BestGames readBest();
    [[nodiscard]] GameLog readHistory();

    // Both throw WriteError.
    BestGames::Improvement addToBest(const Attempt& attempt);
    /// Returns the history, with the attempt as its last entry.
    GameLog addToHistory(const Attempt& attempt, const QDateTime& date);

private:
    DataFile best_;
    DataFile history_;
};

} // namespace slidestar::ui
