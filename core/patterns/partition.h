#pragma once

#include "core/patterns/pattern_table.h"
#include "core/patterns/table_size.h"

namespace slidestar {

inline constexpr int maxPatterns = 6;

/// Where each cell of a board lands when the board is turned or mirrored.
using CellMap = std::array<std::uint8_t, maxCells>;

/// How a goal is brought to the standard position that tables are built for.
///
/// Once tiles are named by their goal cells, goals differ only in the blank's cell, and turning and mirroring
/// leave few cases of that: three on 4x4. Where a mirror keeps the blank's cell in place there is a second
/// view, and with it a second estimate from the same tables.
struct Orientation {
    explicit Orientation(const Board& goal);

    Shape shape;
    int blank = maxCells;
    std::vector<CellMap> views;
};

/// The board in the mirror that keeps the goal's blank in place, if there is one, with each tile named as the
/// one whose home is the image of its own. It is as far from the goal as the board is.
[[nodiscard]] std::optional<Board> mirrorImage(const Board& board, const Board& goal);

/// Whether the shape has large tables. Below 14 cells the small ones are all that a search needs.
[[nodiscard]] bool hasLargeTables(Shape shape);

/// Splits the tiles into patterns, each tile in exactly one, so that their distances add up. Auto counts as
/// Small.
[[nodiscard]] std::vector<Pattern> partition(const Orientation& orientation, TableSize tableSize);

} // namespace slidestar
