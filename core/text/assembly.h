#pragma once

#include "core/text/board_list.h"
#include "core/text/row_scanner.h"

namespace slidestar {

/// Puts rows together into boards, each below its header if it has one, and gives each its goal: the one
/// after it or, in a text that begins with a goal, the one before it. `shape`, if given, is what every board
/// must have. Throws Refusal.
[[nodiscard]] BoardList assembleBoards(RowScanner& rows, std::optional<Shape> shape);

} // namespace slidestar
