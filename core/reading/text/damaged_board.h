#pragma once

#include "core/reading/text/board_finder.h"

// Tells a damaged board, which is refused, from stray numbers and words, which are passed over.
namespace slidestar {

/// Whether rows that are in no board begin with what was meant for one. Two rows are enough, and so is one
/// that is like those of the board `beside` it.
[[nodiscard]] bool isMeantForBoard(std::span<const Row> rows, Spelling spelling, const Block& beside);

/// A size such as "4 2" can make a board by chance with the first rows of a damaged one. Returns whether
/// `top`, the first of a board's `height` rows, is such a size: all the rows that it promises follow.
[[nodiscard]] bool isSizeOfDamagedBoard(std::string_view text, const Row& top, std::size_t height,
                                        Spelling spelling);

/// Whether the line below a block of `text` is one word and no label. Below a column, that may be a damaged
/// cell.
[[nodiscard]] bool hasLoneWordBelow(std::string_view text, const Block& block);

/// Whether `words`, which stand right above or below a board, would be one more of its rows but for one cell.
/// Without its last row, "1 2 3/4 5 0/7 eight 6" is a sound board, but not the one that was meant.
[[nodiscard]] bool isDamagedRowOf(const Block& block, std::string_view words, Spelling spelling);

} // namespace slidestar
