#pragma once

#include "core/puzzle/board.h"
#include "core/reading/text/tokens.h"

namespace slidestar {

/// Cells that stand together as a board would. They may or may not be one.
struct Grid {
    /// Cuts the cells into rows at the strongest punctuation between them. A row that is one short gets the
    /// blank where it shows an empty cell or a gap. `shape` tells how to cut a flat list; without it, only a
    /// square one is a board.
    Grid(std::vector<Token> tokens, std::optional<Shape> shape);

    /// The length that most rows have; of two as common, the longer.
    [[nodiscard]] std::size_t width() const;
    [[nodiscard]] std::vector<int> values() const;

    std::vector<Token> cells;
    /// How many cells each row has. A flat list, or one number a line, is one row.
    std::vector<std::size_t> widths;
    /// The last row was one short, with nothing to show where, and the blank was put at its end.
    bool blankLeftOff = false;
    std::optional<Board> board;
};

/// Settles the ways of writing the blank that depend on the whole board: a letter, or the number of cells.
[[nodiscard]] std::vector<int> withBlankAsZero(std::span<const int> values);

/// The signature of a board: at least four values, which are each tile once.
[[nodiscard]] bool isArrangement(std::span<const int> values);

/// The side of the largest square that has at most `count` cells.
[[nodiscard]] int sideBelow(std::size_t count);

} // namespace slidestar
