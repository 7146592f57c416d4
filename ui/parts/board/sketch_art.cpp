#include "ui/parts/board/sketch_art.h"

#include "ui/parts/widgets/label_art.h"
#include "ui/text/wording.h"
#include "ui/theme/series_color.h"
#include "ui/theme/theme.h"

#include <QPainterPath>

#include <cmath>

namespace slidestar::ui {

namespace {

using Sketch = HeuristicPart::Sketch;

/// Points are in cells, from the middle of the first.
class Sketcher {
public:
    Sketcher(QPainter& painter, const BoardFrame& frame, const Board& goal,
             const std::function<QPointF(Tile)>& placeOf)
        : painter_(painter), frame_(frame), goal_(goal), placeOf_(placeOf),
          width_(std::clamp(frame.pitch() * 0.028, 1.5, lineHeight() * 0.3)) {}

    void paintArrows(const HeuristicPart& part, const QColor& color) {
        for (const Tile tile : part.tiles) {
            const QPointF from = placeOf_(tile) + laneOf(part, tile);
            const QPointF home = frame_.placeOf(goal_.cellOf(tile));
            const QPointF to = home + laneOf(part, tile);
            // A straight way ends level with the middle of the cell, so that none is in doubt.
            const bool level = std::abs(to.y() - from.y()) < 0.5;
            const bool plumb = std::abs(to.x() - from.x()) < 0.5;
            const QPointF across(plumb ? from.x() : home.x(), from.y());
            switch (part.sketch) {
            case Sketch::Route:
                paintArrow(level ? QPolygonF{from, across}
                                 : QPolygonF{from, {to.x(), from.y()}, {to.x(), home.y()}},
                           color);
                break;
            case Sketch::Line: paintArrow({from, to}, color); break;
            case Sketch::Vertical: paintArrow({from, {from.x(), level ? from.y() : home.y()}}, color); break;
            case Sketch::Horizontal: paintArrow({from, across}, color); break;
            default: break;
            }
        }
    }

    /// The sketches that lie round the tiles' numbers, and cross none.
    void paintOutlines(const HeuristicPart& part, const QColor& color) {
        if (part.sketch == Sketch::Joined) {
            paintJoint(part.tiles);
        } else if (part.sketch == Sketch::Mark || part.sketch == Sketch::Group) {
            for (const Tile tile : part.tiles) {
                paintTint(placeOf_(tile), color);
            }
        }
    }

    /// On the first of its tiles; for joined tiles, between the first two.
    void paintValue(const HeuristicPart& part, const QColor& color) {
        if (part.sketch == Sketch::None || part.tiles.empty()) {
            return;
        }
        const Tile tile = part.tiles.front();
        const bool joined = part.sketch == Sketch::Joined;
        const double side =
            std::max(frame_.pitch() * 0.17, std::min(frame_.pitch() * 0.36, lineHeight() * 1.1));
        // A label that is large for its tile moves out from its lane, clear of the tile's digits.
        QPointF lane = laneOf(part, tile);
        lane.setY(std::copysign(std::max(std::abs(lane.y()), 0.18 + side / 2 / frame_.pitch()), lane.y()));
        const QPointF place = joined ? (placeOf_(tile) + placeOf_(part.tiles[1])) / 2 : placeOf_(tile) + lane;
        paintLabel(painter_, pointOf(place),
                   {.text = (joined ? "+" : "") + numberText(part.value),
                    .height = side,
                    .ground = joined ? colors().bad : color,
                    .ink = colors().onAccent,
                    .rim = QPen(colors().tile, width_ * 0.5)});
    }

private:
    [[nodiscard]] QPointF pointOf(QPointF place) const { return frame_.square(place).center(); }

    /// Lines run beside the tiles' numbers, and each tile's a little apart from the others'.
    [[nodiscard]] static QPointF laneOf(const HeuristicPart& part, Tile tile) {
        if (part.sketch == Sketch::Mark || part.sketch == Sketch::Group) {
            return {0.3, -0.3};
        }
        constexpr std::array lanes{-0.4, 0.235, -0.345, 0.4, -0.235, 0.345, -0.29, 0.29};
        const double side = part.sketch == Sketch::Horizontal ? -1 : 1;
        const std::size_t index = tile - 1U;
        return side * QPointF(lanes[index % lanes.size()],
                              lanes[(3 * index + index / lanes.size() + 2) % lanes.size()]);
    }

    /// With a rim, so that it stands out from any tile and from the lines that it crosses.
    void stroke(const QPainterPath& path, const QColor& color, double width) {
        for (const auto& [shade, thickness] :
             {std::pair(colors().tile, width + width_), std::pair(color, width)}) {
            painter_.strokePath(path, QPen(shade, thickness, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        }
    }

    void paintArrow(QPolygonF places, const QColor& color) {
        places.erase(std::unique(places.begin(), places.end()), places.end());
        if (places.size() < 2) {
            return;
        }
        QPainterPath path(pointOf(places.front()));
        for (const QPointF place : places.mid(1)) {
            path.lineTo(pointOf(place));
        }
        QLineF barb(pointOf(places.back()), pointOf(places[places.size() - 2]));
        barb.setLength(width_ * 3.2);
        for (const double turn : {35, -70}) {
            barb.setAngle(barb.angle() + turn);
            path.moveTo(barb.p2());
            path.lineTo(barb.p1());
        }
        stroke(path, color, width_);
    }

    /// A ring round each tile's number, and a bar from ring to ring.
    void paintJoint(std::span<const Tile> tiles) {
        const double radius = frame_.pitch() * 0.25;
        QPainterPath path;
        for (std::size_t index = 0; index < tiles.size(); ++index) {
            const QPointF middle = pointOf(placeOf_(tiles[index]));
            path.addEllipse(middle, radius, radius);
            if (index > 0) {
                const QLineF bar(pointOf(placeOf_(tiles[index - 1])), middle);
                const double share = radius / std::max(bar.length(), 2 * radius);
                path.moveTo(bar.pointAt(share));
                path.lineTo(bar.pointAt(1 - share));
            }
        }
        stroke(path, colors().bad, width_ * 1.3);
    }

    void paintTint(QPointF place, QColor color) {
        const double inset = frame_.pitch() * 0.06;
        painter_.setPen(QPen(color, width_));
        color.setAlphaF(0.22F);
        painter_.setBrush(color);
        painter_.drawRoundedRect(frame_.square(place).adjusted(inset, inset, -inset, -1.4 * inset),
                                 1.5 * inset, 1.5 * inset);
    }

    QPainter& painter_;
    const BoardFrame& frame_;
    const Board& goal_;
    const std::function<QPointF(Tile)>& placeOf_;
    double width_;
};

/// A tile keeps its colour from move to move, and so does a group.
QColor colorOf(const HeuristicPart& part, std::size_t index) {
    return distinctColor(part.sketch == Sketch::Mark ? 0
                         : part.sketch == Sketch::Route || part.sketch == Sketch::Line
                             ? std::ranges::min(part.tiles) - 1U
                             : index);
}

} // namespace

void paintSketches(QPainter& painter, const BoardFrame& frame, const Board& goal,
                   std::span<const HeuristicPart> parts, const std::function<QPointF(Tile)>& placeOf,
                   const std::function<void(Tile)>& repaintNumber, Tile chosen) {
    if (parts.empty()) {
        return;
    }
    const auto holdsChosen = [&](const HeuristicPart& part) {
        return std::ranges::count(part.tiles, chosen) > 0;
    };
    const bool singledOut = std::ranges::any_of(parts, holdsChosen);
    Sketcher sketcher(painter, frame, goal, placeOf);
    const auto paintLayer = [&](auto paint) {
        for (std::size_t index = 0; index < parts.size(); ++index) {
            painter.setOpacity(!singledOut || holdsChosen(parts[index]) ? 1 : 0.15);
            (sketcher.*paint)(parts[index], colorOf(parts[index], index));
        }
        painter.setOpacity(1);
    };
    painter.save();
    paintLayer(&Sketcher::paintArrows);
    for (int tile = 1; tile < goal.shape().cells(); ++tile) {
        repaintNumber(static_cast<Tile>(tile));
    }
    paintLayer(&Sketcher::paintOutlines);
    paintLayer(&Sketcher::paintValue);
    painter.restore();
}

} // namespace slidestar::ui
