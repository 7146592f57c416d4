#pragma once

#include "core/search/anytime/region.h"

namespace slidestar {

/// Solves any solvable puzzle in milliseconds, the way people do: a row or a column at a time, tile by tile.
/// The path is valid but long.
[[nodiscard]] Path solveLineByLine(const Puzzle& puzzle);

/// Appends `more`, dropping each move that undoes the one before it.
void appendMoves(Path& path, std::span<const Move> more);

} // namespace slidestar
