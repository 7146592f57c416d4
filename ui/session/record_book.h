#pragma once

#include "core/storage/best_games.h"
#include "core/storage/saved_game.h"
#include "ui/session/data_file.h"

namespace slidestar::ui {

/// records.json, which several windows may share: each change is made to a fresh reading, under a lock.
class RecordBook {
public:
    explicit RecordBook(const Warn& warn) : file_("records.json", warn), warn_(warn) {}

    [[nodiscard]] BestGames read();

    /// Counts a finished game, if it was dealt and then played without help.
    std::optional<BestGames::Improvement> add(const PlayedGame& played);

private:
    DataFile file_;
    Warn warn_;
};

} // namespace slidestar::ui
