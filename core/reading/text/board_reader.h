#pragma once

#include "core/reading/text/board_list.h"
#include "core/system/files.h"

namespace slidestar {

inline constexpr SizeLimit boardFileLimit{64 * megabyte, "a file of boards"};

/// Every board in a text or in a file's bytes, of which there is at least one. It needs no format flag;
/// `shape`, if given, settles how flat lists are cut into rows, and every board must have it. A scramble is
/// made on `goal`. Text that is faulty or has two readings throws InputError, which names the line and the
/// cause.
///
/// | Step                                                   | Files                                   |
/// |--------------------------------------------------------|-----------------------------------------|
/// | Bytes become text; a table or JSON gives up its fields | decoding, records                       |
/// | 1. The text becomes tokens                             | tokens                                  |
/// | 2. Tokens form rows, and boards are found among them   | prose, rows, grid, board_finder         |
/// | 3. The rest is accounted for, or its fault is named    | accounting, spare_numbers, grid_fault   |
[[nodiscard]] BoardList readBoards(std::string_view bytes, std::optional<Shape> shape = {},
                                   std::string_view goal = "blank-last");

} // namespace slidestar
