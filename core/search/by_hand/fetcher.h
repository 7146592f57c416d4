#pragma once

#include "core/puzzle/geometry.h"

#include <bitset>
#include <functional>

namespace slidestar {

/// The cells of the blank and of two tiles.
struct Placement {
    std::uint8_t blank;
    std::uint8_t first;
    std::uint8_t second;
};

using CellMask = std::bitset<maxCells>;

/// The fewest moves, up to `most`, that leave the locked cells alone and bring the blank and two tiles to a
/// placement that is `wanted`. To follow one tile, name it twice. All other tiles count as alike, which keeps
/// this breadth-first search small.
[[nodiscard]] std::optional<Path> fetch(const Board& board, Tile first, Tile second, const CellMask& locked,
                                        const std::function<bool(Placement)>& wanted, int most = 1000);

} // namespace slidestar
