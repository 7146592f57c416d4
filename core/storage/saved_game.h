#pragma once

#include "core/puzzle/game.h"

#include <string>

namespace slidestar {

/// A game as a person plays it.
struct PlayedGame {
    Game game;
    /// What its record is kept under: "easy", "medium", "hard", "full" or a number of moves. Empty for a
    /// board that was chosen rather than dealt.
    std::string difficulty = {};
    double seconds = 0;
    /// A hint, the coach or the solver was used.
    bool assisted = false;
    /// The goal has been reached once; undoing and redoing does not finish the game again.
    bool finished = false;

    bool operator==(const PlayedGame&) const = default;
};

/// game.json: the game in progress, and those before it, to which undo can go back.
struct SavedGames {
    PlayedGame current;
    /// The most recent last.
    std::vector<PlayedGame> earlier = {};

    bool operator==(const SavedGames&) const = default;
};

[[nodiscard]] std::string toJson(const SavedGames& games);

/// Throws InputError if the text is damaged or comes from a newer version.
[[nodiscard]] SavedGames readSavedGames(std::string_view json);

} // namespace slidestar
