#pragma once

#include "ui/parts/board/tile_art.h"

namespace slidestar::ui {

/// Outlines a tile, and draws an arrow in the blank. `along` is the move, one cell long.
void paintArrow(QPainter& painter, const QRectF& tile, const QRectF& blank, QPointF along);

/// Rings a tile where it is, and flags the cell that it is to reach with its number.
void paintAim(QPainter& painter, const QRectF& square, const QRectF& target, Tile tile, const QColor& color);

/// Outlines a cell, and puts a question mark in its corner.
void paintDoubt(QPainter& painter, const QRectF& square);

/// A dotted line through these cells, which keeps clear of their numbers.
void paintBlankRoute(QPainter& painter, const BoardFrame& frame, std::span<const int> cells);

} // namespace slidestar::ui
