#pragma once

#include "core/puzzle/board.h"
#include "core/reading/text/rows.h"

#include <optional>

// The reader's rule: what makes a block of cells a board.
namespace slidestar {

/// The cells of the smallest board, 2x2.
inline constexpr std::size_t fewestCells = 4;

/// How a board shows its blank.
enum class Blank : std::uint8_t {
    Written,
    SpareTile, ///< as a tile that only a larger board has, such as 9 or b on 3x3
    Gap,       ///< as an empty cell, or as room in a row that is one short
    LeftOff    ///< as a last row that is one short, with no gap to show where
};

/// Cells that belong together: a board, or rows that are in no board.
struct Block {
    /// Nothing if the cells are a damaged board.
    std::optional<Board> board = {};
    /// From its first cell to its last, as a part of the text. Boards that stand side by side overlap.
    std::string_view text = {};
    std::size_t line = 0;
    /// The text does not show its rows, so that any shape with as many cells would do.
    bool isList = false;
    /// It has a character for each cell.
    bool packed = false;
    Blank blank = Blank::Written;
    /// The first word between its rows, and a number that stands in one row with it.
    std::string_view wordWithin = {};
    std::optional<int> numberBeside = {};
};

/// The tile in one of a board's cells, or 0 for the blank. Some cells depend on the others: "b" is tile 11
/// only if the board lacks that tile, and "9" on 3x3 is the blank only if no other cell is.
[[nodiscard]] int tileOf(const Cell& cell, std::span<const Cell> board);

/// Whether n cells, from 4 to 100, hold the blank and each tile from 1 to n - 1.
[[nodiscard]] bool holdsEachTileOnce(std::span<const Cell> cells);

/// The shapes that have `count` cells, the squarest first.
[[nodiscard]] std::vector<Shape> shapesOf(std::size_t count);

/// Whether a row, such as "3", "3 2" or "3x2", gives those sides, in either order.
[[nodiscard]] bool isSizeOf(const Row& row, int rows, int cols);

/// The cells of the largest square board that has at most `count`.
[[nodiscard]] std::size_t squareBelow(std::size_t count);

} // namespace slidestar
