#pragma once

#include "../../puzzle/board.h"

#include <optional>
#include <string_view>

namespace slidestar {

/// The one board in `text`, in any form that docs/boards.md lists. `shape` settles how a flat list is cut
/// into rows. Throws InputError, naming the line and the cause.
[[nodiscard]] Board readBoard(std::string_view text, std::optional<Shape> shape = {});

} // namespace slidestar
