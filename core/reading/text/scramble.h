#pragma once

#include "core/reading/text/board_list.h"

namespace slidestar {

/// Speed solvers share a board as the moves that make it from the goal: "D2 R3 U L". If the text is such
/// moves, returns their boards: one for each line, or one for all lines, whichever can be played. The size is
/// `shape`, that of `goal`, or stands before the moves. Throws ParseError.
[[nodiscard]] std::optional<BoardList> readScrambles(std::string_view text, std::optional<Shape> shape,
                                                     std::string_view goal);

} // namespace slidestar
