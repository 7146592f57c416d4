#pragma once

#include "core/puzzle/puzzle.h"

/// Plain searches that share no code with the solver, so that they can judge it.
namespace slidestar::test {

struct Distance {
    Board board;
    int moves;
};

/// Every board that can reach the goal, nearest first. The answer is kept for the next caller.
[[nodiscard]] const std::vector<Distance>& trueDistances(const Board& goal);

/// The distance between two boards, which must be connected and, on a large shape, near each other.
[[nodiscard]] int trueDistance(const Board& start, const Board& goal);

/// Prices by tile, and by Move.
struct Prices {
    std::vector<int> tiles;
    std::array<int, 4> directions;
};

/// By Dijkstra's algorithm: the least cost of a solution, of at most so many moves. Nothing if there is none.
[[nodiscard]] std::optional<Cost> leastCost(const Board& start, const Board& goal, const Prices& prices,
                                            std::optional<int> mostMoves = {});

/// Where a pattern's tiles stand. A cell holds 0 for the blank, 1 and up for the pattern's tiles in the order
/// of their goal cells, or `otherTile`.
struct PatternDistance {
    std::vector<Tile> cells;
    int moves;
};
inline constexpr Tile otherTile = 15;

/// The fewest moves of the tiles whose goal cells are the bits of `pattern`, when all other moves are free.
/// For up to 16 cells.
[[nodiscard]] std::vector<PatternDistance> patternDistances(Shape shape, int blank, std::uint32_t pattern);

} // namespace slidestar::test
