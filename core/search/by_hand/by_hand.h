#pragma once

#include "core/puzzle/puzzle.h"

namespace slidestar {

/// Marked as translatable, with %1 to %3 for the tiles of a stage.
struct HandWords {
    /// What is to be brought about, as a headline.
    const char* aim;
    /// How and why.
    const char* says;
};

/// Something that a person can keep in mind while making a few moves.
struct HandStep {
    HandWords words;
    Path moves;
    /// The tiles in hand, and the cell that each is to reach.
    std::vector<std::pair<Tile, int>> aims;
};

/// After its steps, its one to three tiles are home. It has none if they were home already.
struct HandStage {
    std::vector<Tile> tiles;
    std::vector<HandStep> steps = {};
};

/// The method that people are taught, for any solvable puzzle, in milliseconds. It finishes row after row
/// until two are left, then column after column until a square of four is left, and never disturbs a finished
/// line. Each line is taken from the side that is farther from the blank's goal.
[[nodiscard]] std::vector<HandStage> planByHand(const Puzzle& puzzle);

/// The same as one path, less any move that the next undoes.
[[nodiscard]] Path solveByHand(const Puzzle& puzzle);

} // namespace slidestar
