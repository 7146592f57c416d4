#pragma once

#include "core/search/solve.h"

#include <functional>

namespace slidestar {

/// How far a finished game was from the goal after each of its moves.
struct Review {
    struct Point {
        /// By the best path that is known.
        Cost distance;
        bool proven;
        /// The first move of that path; nothing at the goal.
        std::optional<Move> best;
        /// The cost of the move that the game made next.
        int cost = 0;
    };

    Puzzle puzzle;
    Path moves;
    /// The start, and then one for each move.
    std::vector<Point> points = {};

    /// The moves, counted from 0, that are proven to be on no best path to the goal.
    [[nodiscard]] std::vector<std::size_t> wasted() const;
    /// How much more the best solution with that move costs than the best without. Where every move costs 1,
    /// it is 2 for a wasted one: itself, and one to make up for it.
    [[nodiscard]] Cost lossAt(std::size_t move) const {
        return points[move].cost + points[move + 1].distance - points[move].distance;
    }
    [[nodiscard]] bool proven() const;
};

/// `moves` must solve the puzzle. The boards share `seconds` between them; a stop request ends that time.
[[nodiscard]] Review reviewGame(const Puzzle& puzzle, const Path& moves,
                                const std::shared_ptr<TableStore>& tables, double seconds,
                                const std::stop_token& stop = {},
                                const std::function<void(double done)>& progress = {});

} // namespace slidestar
