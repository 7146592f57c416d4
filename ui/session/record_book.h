#pragma once

#include "core/game/game_list.h"
#include "core/storage/game_log.h"
#include "ui/session/data_file.h"

namespace slidestar::ui {

/// records.json and history.json, which several windows may share: each change is made to a fresh reading,
/// under a lock.
class RecordBook {
public:
    explicit RecordBook(const Warn& warn) : file_("records.json", warn), history_("history.json", warn) {}

    [[nodiscard]] BestGames read();

    /// Counts a finished game. Nothing if it does not count for records, or could not be written.
    std::optional<BestGames::Improvement> add(const PlayedGame& played, bool rehearsed);

    [[nodiscard]] GameLog readHistory();
    /// Returns the history with the game as its last entry; nothing if the game's time does not count.
    std::optional<GameLog> addToHistory(const PlayedGame& played, bool rehearsed);

private:
    DataFile file_;
    DataFile history_;
};

} // namespace slidestar::ui
