#pragma once

#include "core/heuristics/part.h"
#include "ui/parts/board/tile_art.h"

#include <functional>

namespace slidestar::ui {

/// Draws a heuristic's parts over the tiles. `placeOf` gives the column and row where a tile is shown now,
/// and `repaintNumber` puts its digits back on top of the arrows. If a tile is `chosen`, the parts that it
/// has no share in are faint.
void paintSketches(QPainter& painter, const BoardFrame& frame, const Board& goal,
                   std::span<const HeuristicPart> parts, const std::function<QPointF(Tile)>& placeOf,
                   const std::function<void(Tile)>& repaintNumber, Tile chosen = 0);

} // namespace slidestar::ui
