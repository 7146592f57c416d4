#pragma once

#include "core/reading/text/grid.h"
#include "core/reading/text/rows.h"

// Step 2 of the reader: finds boards by their signature, and does not judge what stands around them.
namespace slidestar {

/// What begins at one row.
struct Finding {
    /// One board, two side by side, or else the cells that look as if they were meant for one.
    std::vector<Grid> grids;
    /// How many rows of the text they take.
    std::size_t rows = 0;

    [[nodiscard]] bool found() const { return grids.front().board.has_value(); }
};

/// What begins `first` rows ahead, at a row that has cells. The rows are not skipped.
[[nodiscard]] Finding boardsAt(Rows& rows, std::size_t first, std::optional<Shape> shape);

/// Every board in a text such as a program's output, in order, with its tokens. All else is passed over.
[[nodiscard]] std::vector<Grid> findBoards(std::string_view text, std::optional<Shape> shape = {});

} // namespace slidestar
