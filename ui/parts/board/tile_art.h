#pragma once

#include "core/puzzle/geometry.h"

#include <QPainter>

namespace slidestar::ui {

/// Where the tray and the cells of a board lie when it is as large as an area allows.
class BoardFrame {
public:
    BoardFrame(Shape shape, const QRectF& area);

    [[nodiscard]] const QRectF& tray() const { return tray_; }
    /// All the cells together.
    [[nodiscard]] QRectF field() const;
    /// From one cell to the next.
    [[nodiscard]] double pitch() const { return pitch_; }

    /// A cell's column and row. Places between cells belong to sliding tiles.
    [[nodiscard]] QPointF placeOf(int cell) const { return QPoint(shape_.colOf(cell), shape_.rowOf(cell)); }
    [[nodiscard]] QRectF square(QPointF place) const;
    [[nodiscard]] std::optional<int> cellAt(QPointF point) const;

private:
    Shape shape_;
    double pitch_;
    QRectF tray_;
};

void paintTray(QPainter& painter, const BoardFrame& frame);
/// A `tint` takes the place of the accent, and a tile that is not home gets a little of it too.
void paintNumberTile(QPainter& painter, const QRectF& square, Tile tile, bool home, const QColor& tint = {});
/// The number of such a tile, on a patch of its face, so that it is on top of lines that cross the tile.
void paintNumberAgain(QPainter& painter, const QRectF& square, Tile tile, bool home, const QColor& tint = {});
/// Among pictures, an empty cell could pass for a plain piece.
void paintBlank(QPainter& painter, const QRectF& square);

/// `piece` is the part of `picture` that belongs on the whole square.
void paintPictureTile(QPainter& painter, const QRectF& square, const QImage& picture, const QRectF& piece);
void paintNumberBadge(QPainter& painter, const QRectF& square, Tile tile, bool home);

/// A tag below the number, if any tile of the shape has a price and this one is large enough.
void paintPrice(QPainter& painter, const QRectF& square, Tile tile, const Costs& costs, Shape shape);

/// A still board with numbers.
void paintBoard(QPainter& painter, const QRectF& area, const Board& board, const Board& goal);

} // namespace slidestar::ui
