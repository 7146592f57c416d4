#pragma once

#include "core/heuristics/patterns/pattern_table.h"
#include "core/heuristics/patterns/table_size.h"

namespace slidestar {

inline constexpr int maxPatterns = 6;

/// Where each cell of a board lands when the board is turned or mirrored.
using CellMap = std::array<std::uint8_t, maxCells>;

/// How a goal is brought to the standard position that partitions are drawn for.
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

/// A pattern of a goal. Patterns that are alike but for turning and mirroring share one table, and so do
/// those whose blank belongs in the same free region.
struct PlacedPattern {
    /// The pattern that the table is built for.
    Pattern standard;
    /// From the cells of the board to those of the table.
    CellMap turn;
};

/// Holds each tile in exactly one pattern, so that their distances add up.
using Partition = std::vector<PlacedPattern>;

enum class Views : std::uint8_t {
    Mirrored, ///< a second partition only where it is the mirror image of the first
    Two       ///< on a square board always a second, even if it needs a table of its own
};

/// One partition for each view of the goal. Auto counts as Small.
[[nodiscard]] std::vector<Partition> partitions(const Board& goal, TableSize tableSize, Views views);

/// The patterns whose tables those partitions need.
[[nodiscard]] std::vector<Pattern> patternsOf(std::span<const Partition> partitions);
[[nodiscard]] std::vector<Pattern> patternsOf(const Board& goal, TableSize tableSize,
                                              Views views = Views::Mirrored);

/// Whether a search from the goal back to the start may use large tables. On 5x5 it may, since seven tables
/// serve wherever the blank starts. Oblong boards would need up to gigabytes, and the hard 4x4 boards are as
/// hard from either end.
[[nodiscard]] bool hasLargeTablesForBothEnds(Shape shape);

/// Every large table that searches for this goal may use, from any start.
[[nodiscard]] std::vector<Pattern> largePatternsForBothEnds(const Board& goal);

/// Whether partitions name the table in this way, and not by another of its images.
[[nodiscard]] bool isStandard(const Pattern& pattern);

} // namespace slidestar
