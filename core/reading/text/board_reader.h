#pragma once

#include "core/reading/text/board_list.h"
#include "core/system/files.h"

namespace slidestar {

inline constexpr SizeLimit boardFileLimit{64 * megabyte, "a file of boards"};

/// Every board in a text or in a file's bytes, of which there is at least one. It needs no format flag;
/// `shape`, if given, settles how lists are cut into rows, and every board must have it. A scramble is made
/// on `goal`. Faulty text throws InputError, which names the line and the cause.
///
/// 1. A board is a block of cells that holds each tile once. The text is cut into `words`, these are gathered
/// into
///    `rows`, and `board_finder` finds the boards among those.
/// 2. Rows of cells that are in no board are a `damaged_board`, which is refused. `board_faults` says why.
/// 3. All else is passed over with a note, but for a word for the goal, costs and a size: see
/// `between_boards`.
///
/// A table or JSON first gives up its fields, in records, and a scramble is played by move_text.
[[nodiscard]] BoardList readBoards(std::string_view bytes, std::optional<Shape> shape = {},
                                   std::string_view goal = "blank-last");

} // namespace slidestar
