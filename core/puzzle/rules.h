#pragma once

#include "core/puzzle/puzzle.h"

namespace slidestar {

/// The part of a puzzle that decides which algorithms and heuristics suit it.
struct Rules {
    Shape shape;
    Costs costs;

    Rules(Shape boardShape, Costs moveCosts) : shape(boardShape), costs(std::move(moveCosts)) {}
    Rules(const Puzzle& puzzle) : shape(puzzle.shape()), costs(puzzle.costs()) {}

    /// What a move costs on average, over all tiles and directions.
    [[nodiscard]] double meanCost() const {
        double sum = 0;
        for (int tile = 1; tile < shape.cells(); ++tile) {
            for (const Move move : allMoves) {
                sum += costs.of(static_cast<Tile>(tile), move);
            }
        }
        return sum / static_cast<double>(allMoves.size()) / (shape.cells() - 1);
    }
};

} // namespace slidestar
