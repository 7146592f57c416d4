#pragma once

#include "core/reading/text/board_finder.h"

/// What the numbers that are part of no board stand for.
namespace slidestar {

/// The numbers above a board: its size, its count of tiles or cells, or at the top of a text the count of
/// boards. Some courses add -1, for "the blank belongs last".
struct Header {
    std::size_t line = 0;
    /// Two sides on one line, and whether an x between them says that the rows come first.
    std::optional<Shape> shape = {};
    bool rowsFirst = false;
    /// Those that stand alone, in order.
    std::vector<int> numbers = {};
    /// If its first row looks more like tiles, why those are no board.
    std::optional<ParseError> likelierFault = {};

    /// Takes in the first of `rows`, where `finding` begins, if that is better read as a part of the header.
    [[nodiscard]] bool take(Rows& rows, const Finding& finding, std::optional<Shape> wanted);
    [[nodiscard]] std::optional<Shape> likelyShape() const;
    /// How many of the numbers, from the first, do not describe the board. Nothing if the sides are wrong.
    [[nodiscard]] std::optional<std::size_t> leftOver(Shape board) const;
    /// What is wrong if those are no count of boards either.
    [[nodiscard]] ParseError mismatch(Shape board, std::size_t boardLine) const;
};

/// Lists such as Korf's put a number before each flat board, or its length after it, or both.
struct NumberedList {
    /// Takes such numbers off the flat list in the first of `rows`, if that leaves a board. `alone` says that
    /// it is the text's only one. Throws ParseError.
    void dropExtras(Grid& grid, std::optional<Shape> shape, Rows& rows, bool alone);

    /// Whether the one extra number of this list's rows is the first, once a row has shown it.
    std::optional<bool> numberLeads;
    /// What was dropped from the first such row.
    std::string note;
};

} // namespace slidestar
