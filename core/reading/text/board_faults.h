#pragma once

#include "core/reading/text/block.h"
#include "core/reading/text/parse_error.h"

// What is wrong with cells that are no board.
namespace slidestar {

/// Ends a message about text that may be in no form of board at all.
inline constexpr const char* formThatWorks = "; write a board row by row, as in 1 2 3/4 5 6/7 8 0";

/// Why the cells that begin with `part` of `text`, on `line`, are no board, or none of that shape.
[[nodiscard]] ParseError faultAt(std::string_view text, std::string_view part, std::size_t line,
                                 Spelling spelling, std::optional<Shape> shape);

/// Plain numbers that are no board yet, but that more typing could make one.
struct HalfTyped {
    std::size_t count;
    /// The tiles not yet typed: all that the shape needs or, with no shape, those below the highest so far.
    std::vector<Tile> missing;
};

/// Nothing if no more typing can mend the text, or if it may be whole.
[[nodiscard]] std::optional<HalfTyped> halfTyped(std::string_view text, std::optional<Shape> shape);

} // namespace slidestar
