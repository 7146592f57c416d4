#include "ui/parts/charts/heat_map_art.h"

#include "core/comparison/scale.h"
#include "ui/theme/theme.h"

namespace slidestar::ui {

namespace {

/// The line from a point in the area, as far as it stays there. An SVG file would lose a clip.
QLineF cutOffAt(const QRectF& area, const QLineF& line) {
    const QPointF reach(std::max(area.left(), std::min(line.x2(), area.right())) - line.x1(),
                        std::max(area.top(), std::min(line.y2(), area.bottom())) - line.y1());
    const double share =
        std::min(line.dx() == 0 ? 1 : reach.x() / line.dx(), line.dy() == 0 ? 1 : reach.y() / line.dy());
    return {line.p1(), line.pointAt(share)};
}

} // namespace

void HeatAxes::cover(const HeatMap& map) {
    width = std::max(width, map.width());
    height = std::max(height, map.height());
    peak = std::max(peak, map.peak());
    unit = std::max(unit, map.unit());
}

void paintHeatMap(QPainter& painter, const QRectF& area, const HeatMap& map, const HeatAxes& axes,
                  const QColor& color, std::optional<QPointF> marked) {
    const double line = lineHeight();
    const auto digits = [&](int cells) {
        return static_cast<double>(QString::number(cells * axes.unit).size());
    };
    const double labelsLeft = line * std::max(1.3, digits(axes.height) * 0.42);
    const double labelBelow = line * std::max(2.0, digits(axes.width) * 0.55);
    const QRectF plot = area.adjusted(labelsLeft + line * 0.2, line * 0.3, 0, -line);
    const QSizeF cell(plot.width() / axes.width, plot.height() / axes.height);
    const auto centre = [&](QPointF place) {
        return QPointF(plot.left() + (place.x() + 0.5) * cell.width(),
                       plot.bottom() - (place.y() + 0.5) * cell.height());
    };
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.fillRect(plot, colors().window);
    const QPointF half(cell.width() / 2, cell.height() / 2);
    for (int x = 0; x < map.width(); ++x) {
        for (int y = 0; y < map.height(); ++y) {
            if (const std::uint64_t count = map.at(x, y); count > 0) {
                const double heat = std::min(1.0, std::log(count) / std::log(axes.peak + 1));
                const QColor shade = heat < 0.5 ? mixed(colors().window, color, 0.3 + 1.4 * heat)
                                                : mixed(color, colors().text, (heat - 0.5) * 1.3);
                const QPoint first = (centre(QPoint(x, y)) - half).toPoint();
                const QPoint last = (centre(QPoint(x, y)) + half).toPoint();
                painter.fillRect(
                    QRect(first, QSize(last.x() - first.x(), last.y() - first.y()).expandedTo({1, 1})),
                    shade);
            }
        }
    }
    painter.setRenderHint(QPainter::Antialiasing);

    painter.setFont(fontOfSize(line * 0.68));
    painter.setPen(colors().muted);
    const auto stepFor = [&](int cells, double room) {
        return std::max(1, qRound(roundStep(cells, qFloor(room))));
    };
    for (int x = 0; x < axes.width; x += stepFor(axes.width, plot.width() / labelBelow)) {
        painter.drawText(QRectF(centre(QPoint(x, 0)).x() - labelBelow / 2, plot.bottom(), labelBelow, line),
                         Qt::AlignCenter, QString::number(x * axes.unit));
    }
    for (int y = 0; y < axes.height; y += stepFor(axes.height, plot.height() / line / 1.5)) {
        painter.drawText(QRectF(area.left(), centre(QPoint(0, y)).y() - line / 2, labelsLeft, line),
                         Qt::AlignRight | Qt::AlignVCenter, QString::number(y * axes.unit));
    }
    painter.drawText(plot.adjusted(4, 2, -4, -2),
                     Qt::AlignTop | (axes.line && axes.line->dy() > 0 ? Qt::AlignLeft : Qt::AlignRight),
                     "↑ " + axes.yTitle + "    → " + axes.xTitle);

    painter.setBrush(Qt::NoBrush);
    if (axes.line) {
        painter.setPen(QPen(colors().text, 1.2, Qt::DashLine));
        painter.drawLine(
            cutOffAt(plot, {centre(axes.line->p1() / axes.unit), centre(axes.line->p2() / axes.unit)}));
    }
    if (marked) {
        painter.setPen(QPen(colors().text, 2));
        painter.drawEllipse(centre(QPoint(map.placeOf(marked->x()), map.placeOf(marked->y()))), line * 0.3,
                            line * 0.3);
    }
    painter.restore();
}

} // namespace slidestar::ui
