#pragma once

#include "core/game/game.h"

#include <limits>
#include <string>
#include <unordered_map>

namespace slidestar {

/// The boards that searches and play have passed through, each with its distance to one goal by way of the
/// others. Where two paths touch, the best of both is known; and a board beside one that is n moves from the
/// goal is at most n + 1. No distance ever grows.
class PathCache {
public:
    struct Advice {
        /// The first move of the best known path.
        Move next;
        int movesLeft;
        bool proven;
    };

    explicit PathCache(const Board& goal);

    [[nodiscard]] const Board& goal() const { return goal_; }

    /// Takes in the boards along a path. No path from `start` has fewer moves than `lowerBound`. With
    /// `searched`, a search that ran its full time found the path, and another would add little until the
    /// goal is near.
    void learn(const Board& start, std::span<const Move> path, int lowerBound = 0, bool searched = false);
    void markSearched(const Board& board) { add(board).searched = true; }
    /// Takes in the boards before and after the game's current one.
    void retrace(const Game& game);

    /// Nothing for the goal, and for a board from which no path is known.
    [[nodiscard]] std::optional<Advice> adviceFor(const Board& board) const;
    /// Empty where there is no advice.
    [[nodiscard]] Path pathFrom(Board board) const;
    [[nodiscard]] bool worthSearching(const Board& board) const;

private:
    static constexpr int unknown = std::numeric_limits<int>::max() - 1;

    struct Knowledge {
        int atMost = unknown;
        int atLeast = 0;
        bool searched = false;
    };

    [[nodiscard]] Knowledge about(const Board& board) const;
    Knowledge& add(const Board& board);

    Board goal_;
    /// By a board's tiles.
    std::unordered_map<std::string, Knowledge> boards_;
};

} // namespace slidestar
