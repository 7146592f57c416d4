#pragma once

#include "core/reading/text/board_finder.h"

// Tells a damaged board, which is refused, from stray numbers and words, which are passed over.
namespace slidestar {

/// Whether rows that are in no board begin with what was meant for one. Two rows are enough, and so is one
/// that is like those of the board `beside` it.
[[nodiscard]] bool isMeantForBoard(std::span<const Row> rows, Spelling spelling, const Block& beside);

/// Whether `words`, which stand right above or below a board, would be one more of its rows but for one cell.
/// Without its last row, "1 2 3/4 5 0/7 eight 6" is a sound board, but not the one that was meant.
[[nodiscard]] bool isDamagedRowOf(const Block& block, std::string_view words, Spelling spelling);

} // namespace slidestar
