#pragma once

#include "core/search/solve.h"

#include <functional>

namespace slidestar {

/// How far a finished game was from the goal after each of its moves.
struct Review {
    struct Point {
        /// By the best way that is known.
        int movesLeft;
        bool proven;
        /// The first move of that way; nothing at the goal.
        std::optional<Move> best;
    };

    Puzzle puzzle;
    Path moves;
    /// The start, and then one for each move.
    std::vector<Point> points = {};

    /// The moves, counted from 0, that are proven to have led away from the goal. Each cost two: itself, and
    /// one to make up for it.
    [[nodiscard]] std::vector<std::size_t> wasted() const;
    [[nodiscard]] bool proven() const;
};

/// `moves` must solve the puzzle. The boards share `seconds` between them; a stop request ends that time.
[[nodiscard]] Review reviewGame(const Puzzle& puzzle, const Path& moves,
                                const std::shared_ptr<TableStore>& tables, double seconds,
                                const std::stop_token& stop = {},
                                const std::function<void(double done)>& progress = {});

} // namespace slidestar
