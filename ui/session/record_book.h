#pragma once

#include "core/game/game_history.h"
#include "core/storage/best_games.h"
#include "ui/session/data_file.h"

namespace slidestar::ui {

/// records.json, which several windows may share: each change is made to a fresh reading, under a lock.
class RecordBook {
public:
    explicit RecordBook(const Warn& warn) : file_("records.json", warn) {}

    [[nodiscard]] BestGames read();

    /// Counts a finished game. Nothing if it does not count for records, or could not be written.
    std::optional<BestGames::Improvement> add(const PlayedGame& played, bool rehearsed);

private:
    DataFile file_;
};

} // namespace slidestar::ui
