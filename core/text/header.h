#pragma once

#include "core/text/row_scanner.h"

namespace slidestar {

/// The numbers above a board that are not part of it: its size, its count of tiles or cells, or at the top of
/// a text the count of boards. Some courses add -1, for "the blank belongs last".
class Header {
public:
    /// How many of the next rows could be a header, and how many most likely are: those above the first row
    /// that is as long as the one below it.
    struct Extent {
        std::size_t possible;
        std::size_t likely;
    };
    [[nodiscard]] static Extent extentIn(RowScanner& rows);

    /// Of the next `count` rows, which stay in the scanner. Throws Refusal.
    Header(RowScanner& rows, std::size_t count);

    /// Only if it gives both sides.
    [[nodiscard]] std::optional<Shape> shape() const { return shape_; }
    [[nodiscard]] std::optional<Shape> likelyShape() const;

    /// A number that does not describe the board, and so can only be the count of boards.
    struct Count {
        int boards;
        /// What is wrong if it is not.
        Refusal otherwise;
    };

    /// Throws Refusal if it cannot be the header of a board of that shape, which begins on `line`.
    [[nodiscard]] std::optional<Count> holdAgainst(Shape board, std::size_t line) const;

private:
    std::size_t line_ = 0;
    std::optional<Shape> shape_;
    /// Those that stand alone, in order.
    std::vector<int> numbers_;
};

} // namespace slidestar
