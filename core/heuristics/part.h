#pragma once

#include "core/puzzle/board.h"

namespace slidestar {

/// A share of a heuristic's value, and the tiles that it is due to.
struct HeuristicPart {
    /// How to draw it on the board.
    enum class Sketch : std::uint8_t {
        None,
        Mark,       ///< the value on each tile
        Route,      ///< each tile's way home, along rows and columns
        Line,       ///< each tile's straight line home
        Vertical,   ///< each tile's way to its goal row
        Horizontal, ///< each tile's way to its goal column
        Joined,     ///< a line through the tiles
        Group       ///< one tint for all of them
    };

    std::vector<Tile> tiles;
    double value;
    Sketch sketch;
    /// Marked as translatable, with %1 and %2 for the numbers.
    const char* reason;
    std::array<int, 2> numbers = {};
};

} // namespace slidestar
