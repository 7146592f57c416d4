#pragma once

#include "core/reading/text/move_text.h"

namespace slidestar {

/// Throws InputError with the reading's fault.
inline Path readMoves(std::string_view text, const Board& start, MoveStyle style = MoveStyle::TileDirection) {
    MoveReading reading = readMovesAnyWay(text, {start, start}, style);
    if (!reading.fault.empty()) {
        throw InputError(reading.fault);
    }
    return std::move(reading.moves);
}

} // namespace slidestar
