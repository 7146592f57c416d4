#pragma once

#include "core/system/files.h"
#include "core/text/board_list.h"

namespace slidestar {

inline constexpr SizeLimit boardFileLimit{64 * megabyte, "a file of boards"};

/// Every board in a text or in a file's bytes, of which there is at least one. It needs no format flag;
/// `shape`, if given, settles how flat lists are cut into rows, and every board must have it. A scramble is
/// made on `goal`. Text that is faulty or has two readings throws InputError, which names the line and the
/// cause.
///
/// | Step                                                      | File        |
/// |-----------------------------------------------------------|-------------|
/// | Bytes become plain text                                   | decoding    |
/// | A table or JSON gives up its boards, each a text          | fields      |
/// | Lines become rows of tiles, in each spelling that applies | row_scanner |
/// | Rows become boards                                        | assembly    |
[[nodiscard]] BoardList readBoards(std::string_view bytes, std::optional<Shape> shape = {},
                                   std::string_view goal = "blank-last");

} // namespace slidestar
