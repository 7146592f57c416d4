#pragma once

#include "core/classroom/marking/printed_trace.h"

namespace slidestar {

/// The g and h that are printed with a board, as in "g=3", "h(n) = 4" or "gCost: 3".
struct ValueLabels {
    std::optional<PrintedValue> g = {};
    std::optional<PrintedValue> h = {};
    /// Both are on the board's own line, so the side does not matter.
    bool onItsLine = false;
};

/// Whose are the values on the lines between two boards.
enum class LabelSide : std::uint8_t { Above, Below };

[[nodiscard]] ValueLabels labelsOf(const Printout& printout, std::size_t board, LabelSide side);

} // namespace slidestar
