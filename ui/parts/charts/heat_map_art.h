#pragma once

#include "core/comparison/heat_map.h"

#include <QPainter>

namespace slidestar::ui {

/// What several heat maps share, so that they can be compared by eye.
struct HeatAxes {
    QString xTitle;
    QString yTitle;
    int width = 1;
    int height = 1;
    std::uint64_t peak = 1;
    /// The value of one cell.
    int unit = 1;
    /// A dashed line, in values and not in cells.
    std::optional<QLineF> line = {};

    void cover(const HeatMap& map);
};

/// The strength of `color` goes with the logarithm of a cell's count. `marked` is a pair of values to ring.
void paintHeatMap(QPainter& painter, const QRectF& area, const HeatMap& map, const HeatAxes& axes,
                  const QColor& color, std::optional<QPointF> marked = {});

} // namespace slidestar::ui
