#pragma once

#include "core/reading/text/board_list.h"
#include "core/system/files.h"

namespace slidestar {

inline constexpr SizeLimit boardFileLimit{64 * megabyte, "a file of boards"};

/// Every board in a text or in a file's bytes, of which there is at least one. It needs no format flag;
/// `shape`, if given, settles how lists are cut into rows, and every board must have it. A scramble is made
/// on `goal`. Faulty text throws InputError, which names the line and the cause.
///
/// 1. A board is a block of cells that holds each tile once. words.h cuts the text into words, rows.h gathers
///    those that could be tiles into rows, and board_finder.h finds the boards among the rows.
/// 2. Rows that are in no board but look like one (damaged_board.h) are refused, and board_faults.h says why.
/// 3. between_boards.h reads the rest. Goals, costs and sizes count; all else is passed over with a note.
///
/// records.h first splits a table or JSON into fields, and move_text.h plays a scramble, such as "D2 R3 U L".
[[nodiscard]] BoardList readBoards(std::string_view bytes, std::optional<Shape> shape = {},
                                   std::string_view goal = "blank-last");

} // namespace slidestar
