#pragma once

#include "core/puzzle/board.h"
#include "core/reading/text/rows.h"

#include <optional>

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

/// What may stand in one row with the cells of a board.
enum class Noise : std::uint8_t {
    Little, ///< A number or two beside a board on one line, as in a file of boards.
    Much    ///< Several numbers beside a list, and one beside each row of a grid, as in a program's output.
};

/// Finds the boards of a text by one rule: a board is a block of cells that holds each tile once, as rows of
/// equal width or as one list. It does not judge what stands between them, and it never throws.
class BoardFinder {
public:
    /// The text has plain punctuation, and must outlive the blocks. With `shape`, no other is a board.
    explicit BoardFinder(std::string_view text, std::optional<Shape> shape = {}, Noise noise = Noise::Little,
                         std::size_t firstLine = 1);

    /// The next board or damaged board, in the order of the text.
    [[nodiscard]] std::optional<Block> next();
    /// The next board. It passes over damaged ones.
    [[nodiscard]] std::optional<Block> nextBoard();

    [[nodiscard]] Spelling spelling() const { return spelling_; }

private:
    /// Boards, and how many rows they use up.
    struct Finding {
        std::vector<Block> boards = {};
        std::size_t rows = 0;
    };

    [[nodiscard]] std::size_t meritOf(Spelling spelling) const;
    [[nodiscard]] Finding boardsAt(std::span<const Row> rows);
    [[nodiscard]] bool isSizeAbove(std::span<const Row> rows, std::size_t height);
    [[nodiscard]] Finding gridAt(std::span<const Row> rows, std::size_t width) const;
    [[nodiscard]] std::optional<Block> gridOf(std::span<const Row> rows, std::size_t width) const;
    [[nodiscard]] std::optional<Block> listOf(const Row& row, std::span<const Row> later);
    [[nodiscard]] std::optional<std::size_t> placeInList(std::span<const Cell> cells, std::size_t count,
                                                         bool mayBeWhole, std::span<const Row> later) const;
    [[nodiscard]] Finding columnAt(std::span<const Row> rows) const;
    [[nodiscard]] Finding sideBySideAt(std::span<const Row> rows) const;
    [[nodiscard]] std::vector<Block> partsOf(std::span<const std::vector<Cell>> lines, std::size_t width,
                                             std::size_t firstLine) const;
    [[nodiscard]] std::optional<Block> blockOf(std::span<const Cell> cells, std::size_t rows,
                                               std::size_t line) const;
    void judgeLeftovers();

    std::string_view text_;
    std::optional<Shape> shape_;
    Noise noise_;
    Spelling spelling_;
    Rows rows_;
    /// The blocks that next() has yet to hand out, in reverse order.
    std::vector<Block> found_;
    /// The latest rows that are in no board.
    std::vector<Row> leftovers_;
    /// The latest board. A leftover row as wide as its rows is taken for a damaged board.
    Block beside_;
    /// The length of the last list that had numbers beside its board, and where the board began.
    std::size_t listLength_ = 0;
    std::size_t listPlace_ = 0;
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
