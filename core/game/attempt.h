#pragma once

#include "core/puzzle/puzzle.h"

#include <string>

namespace slidestar {

/// A dealt game that was played without help, as the records take it.
struct Attempt {
    Puzzle puzzle;
    /// See PlayedGame.
    std::string difficulty;
    Path moves;
    double seconds = 0;
    /// Otherwise it was given up.
    bool finished = true;
    /// Only the first try at a board is.
    bool timed = true;

    bool operator==(const Attempt&) const = default;
};

/// What a finished attempt did to the records.
struct Achievement {
    struct Average {
        std::size_t games;
        /// Infinite if more than one of the games was given up.
        double seconds;
        /// It beats every earlier average of so many games.
        bool best;
    };

    bool bestTime = false;
    bool fewestMoves = false;
    std::vector<Average> averages = {};
};

} // namespace slidestar
