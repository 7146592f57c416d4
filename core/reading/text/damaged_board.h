#pragma once

#include "core/reading/text/block.h"

// Tells a damaged board, which is refused, from stray numbers and words, which are passed over.
namespace slidestar {

/// Whether rows that are in no board begin with what was meant for one. Two rows are enough, and so is one
/// that is like those of the board `beside` it.
[[nodiscard]] bool isMeantForBoard(std::span<const Row> rows, Spelling spelling, const Block& beside);

/// Whether the line below a block of `text` is one word and no label. Below a column, that may be a damaged
/// cell.
[[nodiscard]] bool hasLoneWordBelow(std::string_view text, const Block& block);

/// Whether the line above or below a block of `text` is one cell beside an empty one, such as "3,".
[[nodiscard]] bool touchesHalfRow(std::string_view text, const Block& block);

/// Whether `words`, which stand right above or below a board, would be one more of its rows but for one cell.
/// Without its last row, "1 2 3/4 5 0/7 eight 6" is a sound board, but not the one that was meant.
[[nodiscard]] bool isDamagedRowOf(const Block& block, std::string_view words, Spelling spelling);

} // namespace slidestar
