#pragma once

#include "core/search/solve.h"
#include "ui/parts/exports/drawing.h"

namespace slidestar::ui {

/// How a board is shown on the Play page.
struct BoardLook {
    /// Null for numbers.
    QImage picture;
    /// Its heuristic is drawn over the tiles, and added up below them.
    std::optional<Method> drawn;
};

/// A page for the start and for each move, which has an arrow on the page before it. With no moves, the board
/// alone.
[[nodiscard]] Slides boardSlides(const Puzzle& puzzle, const Path& moves, const BoardLook& look);

} // namespace slidestar::ui
