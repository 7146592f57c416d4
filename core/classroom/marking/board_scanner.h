#pragma once

#include "core/puzzle/geometry.h"
#include "core/reading/text/tokens.h"

#include <deque>
#include <functional>
#include <span>
#include <vector>

namespace slidestar {

/// Finds the boards of a known shape among the tokens of a program's output, on one line or as a grid.
/// Knowing the shape, it can pass over whatever stands beside them: a step's number, g and h, or more boards.
class BoardScanner {
public:
    /// Is given each board, with its first and last token.
    using Found = std::function<void(Cells board, const Token& first, const Token& last)>;

    BoardScanner(Shape shape, const Tokenizer& tokenizer, Found found)
        : shape_(shape), cells_(shape.cells()), tokenizer_(tokenizer), found_(std::move(found)) {}

    /// The tokens of the next line, which end with its LineEnd.
    void scan(std::span<const Token> line);

private:
    bool findFlatBoards(std::span<const Token> line);
    /// Leaves the cells' values in values_.
    [[nodiscard]] bool beginsBoard(std::span<const Token> line, std::size_t first);
    /// How well those cells stand apart from the rest, for choosing between two boards that overlap.
    [[nodiscard]] std::tuple<bool, bool, int, bool> merit(std::span<const Token> line,
                                                          std::size_t first) const;
    /// The cells of the line that could be a row of one board, or of several side by side.
    [[nodiscard]] std::vector<Token> rowIn(std::span<const Token> line);
    bool findGrids();
    bool findGridWithGap();
    bool report(const Token& first, const Token& last);

    Shape shape_;
    std::size_t cells_;
    const Tokenizer& tokenizer_;
    Found found_;
    std::vector<int> values_;
    /// How many tokens followed the last flat board on its line.
    std::size_t following_ = 1;
    /// The latest rows that belong to no board.
    std::deque<std::vector<Token>> rows_;
};

} // namespace slidestar
