#pragma once

#include "core/game/game_list.h"
#include "ui/session/save_queue.h"

namespace slidestar::ui {

/// A window's games on disk. The current game has a file of its own, so a move costs the same however many
/// others there are.
class GameFolder {
public:
    /// Reads the games of all windows. With none, `fresh` is the current one.
    GameFolder(SaveQueue& saves, const Warn& warn, const PlayedGame& fresh);

    /// As they were read, or last given to save().
    [[nodiscard]] const GameList& games() const { return games_; }
    void save(GameList games);

private:
    void keep();

    SaveQueue& saves_;
    std::shared_ptr<SharedFolder> folder_;
    GameList games_;
    QString currentPath_;
    QString othersPath_;
};

} // namespace slidestar::ui
