#pragma once

#include "core/system/files.h"
#include "core/text/board_list.h"

namespace slidestar {

inline constexpr SizeLimit boardFileLimit{64 * megabyte, "a file of boards"};

/// Every board in a text or in a file's bytes, of which there is at least one. It needs no format flag;
/// `shape`, if given, settles how flat lists are cut into rows, and every board must have it. Text that is
/// faulty or has two readings throws InputError, which names the line and the cause.
///
/// The work has three steps: decoding makes plain text, the RowScanner makes rows, and this puts rows
/// together.
[[nodiscard]] BoardList readBoards(std::string_view bytes, std::optional<Shape> shape = {});

} // namespace slidestar
