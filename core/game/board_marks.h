#pragma once

#include "core/puzzle/board.h"

namespace slidestar {

/// What is drawn over the tiles.
struct BoardMarks {
    /// The move that the card names.
    std::optional<Move> arrow = {};
    /// Tiles to ring, each with the cell that it is to reach.
    std::vector<std::pair<Tile, int>> aims = {};
    /// The cells through which the blank is to go, from its own.
    std::vector<int> blankRoute = {};
    /// Cells that may have been misread from a picture.
    std::vector<int> doubts = {};

    bool operator==(const BoardMarks&) const = default;
};

} // namespace slidestar
