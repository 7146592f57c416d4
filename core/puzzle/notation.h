#pragma once

#include "puzzle.h"

#include <string>
#include <string_view>

namespace slidestar {

/// "1 2 3/4 5 6/7 8 0"
[[nodiscard]] std::string toText(const Board& board);

/// One letter for each move of a tile: "ULDR".
[[nodiscard]] std::string toText(std::span<const Move> moves);

/// "3x4": rows by columns.
[[nodiscard]] std::string toText(Shape shape);

// Saved files hold boards and moves exactly as toText() writes them. These read that form and no other, at
// any length, so the limits and guesses for typed text never apply to them. Both throw InputError.

/// "1 2 3/4 5 6/7 8 0"
[[nodiscard]] Board parseBoard(std::string_view text);

/// "ULDR", each of which must be legal in its turn.
[[nodiscard]] Path parseMoves(std::string_view text, Board start);

} // namespace slidestar
