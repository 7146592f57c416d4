#pragma once

#include "core/puzzle/board.h"

#include <string>

namespace slidestar {

/// Boards side by side, each under its caption.
[[nodiscard]] std::string drawn(std::span<const std::pair<std::string, Board>> boards);

} // namespace slidestar
