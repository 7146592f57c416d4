#pragma once

#include "core/game/game_list.h"
#include "ui/session/data_file.h"

#include <QDateTime>

namespace slidestar::ui {

/// game.json, which holds this window's games beside those of other windows. One thread at a time may use it.
class GameFile {
public:
    explicit GameFile(const Warn& warn) : file_("game.json", warn), warn_(warn) {}

    /// The saved games, or with none `fresh`. Call it first.
    [[nodiscard]] GameList load(const GameList& fresh);

    /// Throws WriteError.
    void save(const GameList& own);
    /// Another window may go on from a game that this one still has, and so take it out of the file. This
    /// puts it back. Throws WriteError.
    void watch();

private:
    void recoverSetAside(std::optional<GameList>& games);

    DataFile file_;
    Warn warn_;
    /// This window's games as the file last had them. Any others in the file belong to other windows.
    std::optional<GameList> saved_;
    /// When the file was last changed, as far as this window knows.
    QDateTime time_;
};

} // namespace slidestar::ui
