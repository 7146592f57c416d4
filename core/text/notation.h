#pragma once

#include "../puzzle/puzzle.h"

#include <string>
#include <string_view>

namespace slidestar {

/// The one board in `text`, in any form that docs/boards.md lists. `shape` settles how a flat list is cut
/// into rows. Throws InputError, naming the line and the cause.
[[nodiscard]] Board readBoard(std::string_view text, std::optional<Shape> shape = {});

/// "1 2 3/4 5 6/7 8 0"
[[nodiscard]] std::string toText(const Board& board);

/// One letter for each move of a tile: "ULDR".
[[nodiscard]] std::string toText(std::span<const Move> moves);

/// "3x4": rows by columns.
[[nodiscard]] std::string toText(Shape shape);

} // namespace slidestar
