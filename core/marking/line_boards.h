#pragma once

#include "core/puzzle/geometry.h"
#include "core/text/tokens.h"

#include <span>
#include <vector>

namespace slidestar {

/// Finds the boards of a known shape that stand on one line, whatever else is on it: a step's number, g and
/// h, or more boards.
class LineBoards {
public:
    struct Found {
        CellArray tiles;
        std::string_view text;
    };

    LineBoards(Shape shape, const Tokenizer& tokenizer) : cells_(shape.cells()), tokenizer_(tokenizer) {}

    /// `line` ends with its LineEnd. The answer is valid until the next call.
    [[nodiscard]] std::span<const Found> find(std::span<const Token> line);

private:
    /// Leaves the cells' values in values_.
    [[nodiscard]] bool beginsBoard(std::span<const Token> line, std::size_t first);
    /// How well those cells stand apart from the rest, as the likelier of two that overlap.
    [[nodiscard]] std::tuple<bool, int, bool> merit(std::span<const Token> line, std::size_t first) const;
    void add(const Token& first, const Token& last);

    std::size_t cells_;
    const Tokenizer& tokenizer_;
    std::vector<int> values_;
    std::vector<Found> found_;
    /// How many tokens followed the last board on its line.
    std::size_t following_ = 1;
};

} // namespace slidestar
