#pragma once

#include "core/game/game.h"

#include <limits>
#include <string>
#include <unordered_map>

namespace slidestar {

/// The boards that searches and play have passed through, each with its distance to one goal by way of the
/// others, in moves or in what they cost. Where two paths touch, the best of both is known; and a board is at
/// most one move further than its neighbour. No distance ever grows.
class PathCache {
public:
    struct Advice {
        /// The first move of the best known path.
        Move next;
        Cost distance;
        bool proven;
    };

    /// For the puzzle's goal and costs.
    explicit PathCache(const Puzzle& puzzle);

    [[nodiscard]] bool serves(const Puzzle& puzzle) const {
        return puzzle.goal() == goal_ && puzzle.costs() == costs_;
    }

    /// Takes in the boards along a path. No path from `start` costs less than `lowerBound`. With
    /// `searched`, a search that ran its full time found the path, and another would add little until the
    /// goal is near.
    void learn(const Board& start, std::span<const Move> path, Cost lowerBound = 0, bool searched = false);
    void markSearched(const Board& board) { add(board).searched = true; }
    /// Takes in the boards before and after the game's current one.
    void retrace(const Game& game);

    /// Nothing for the goal, and for a board from which no path is known.
    [[nodiscard]] std::optional<Advice> adviceFor(const Board& board) const;
    /// Empty where there is no advice.
    [[nodiscard]] Path pathFrom(Board board) const;
    [[nodiscard]] bool worthSearching(const Board& board) const;

private:
    static constexpr Cost unknown = std::numeric_limits<Cost>::max() / 2;

    /// Bounds on a board's distance to the goal, which is proven when they meet.
    struct Knowledge {
        Cost atMost = unknown;
        Cost atLeast = 0;
        bool searched = false;
    };

    [[nodiscard]] Knowledge about(const Board& board) const;
    Knowledge& add(const Board& board);

    Board goal_;
    Costs costs_;
    /// By a board's tiles.
    std::unordered_map<std::string, Knowledge> boards_;
};

} // namespace slidestar
