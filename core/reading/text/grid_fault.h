#pragma once

#include "core/reading/text/board_finder.h"

namespace slidestar {

/// Why the first of `rows` begin no board. `shape` is what it must have, and `declared` is what a size line
/// seems to say.
[[nodiscard]] ParseError faultOf(const Finding& finding, Rows& rows, std::optional<Shape> shape,
                                 std::optional<Shape> declared);

/// Why a line of words, or the stray word of a row, cannot stand where it does.
[[nodiscard]] ParseError faultOfWords(const Row& row);

} // namespace slidestar
