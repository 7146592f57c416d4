#pragma once

#include "core/game/game_list.h"

namespace slidestar {

/// One file of games. Up to version 3 it held all of them; version 1 has neither later games nor solutions,
/// and version 2 has no costs. In version 4 a file holds either the current game or the others, so that a
/// move rewrites only a small one.
struct SavedGames {
    std::optional<PlayedGame> current = {};
    /// Beside a current game: the name of the file that has the others.
    std::string othersFile = {};
    SharedList<PlayedGame> earlier = {};
    SharedList<PlayedGame> later = {};

    bool operator==(const SavedGames&) const = default;
};

[[nodiscard]] std::string toJson(const SavedGames& games);

/// Throws InputError if the text is damaged or comes from a newer version.
[[nodiscard]] SavedGames readSavedGames(std::string_view json);

/// Files with their names, the oldest first.
using GameFiles = std::vector<std::pair<std::string, SavedGames>>;

/// The games of all the files, which several windows may have written. The newest current game is in front,
/// or with none `fresh`; other windows' games are behind it.
[[nodiscard]] GameList gamesOf(const GameFiles& files, const PlayedGame& fresh);

} // namespace slidestar
