#pragma once

#include "core/reading/text/block.h"

namespace slidestar {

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

} // namespace slidestar
