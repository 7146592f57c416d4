#include "ui/parts/board/mark_art.h"

#include "ui/parts/widgets/label_art.h"
#include "ui/text/wording.h"
#include "ui/theme/theme.h"

namespace slidestar::ui {

namespace {

void paintArrowhead(QPainter& painter, QPointF tip, QPointF along, double size) {
    const QPointF across(along.y(), along.x());
    painter.drawPolyline(QPolygonF{tip - (along + across) * size, tip, tip - (along - across) * size});
}

} // namespace

void paintArrow(QPainter& painter, const QRectF& tile, const QRectF& blank, QPointF along) {
    const double side = tile.width();
    const double inset = side * 0.03;
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(colors().good, side * 0.045, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.drawRoundedRect(tile.adjusted(inset, inset, -inset, -inset), side * 0.11, side * 0.11);
    const QPointF tip = blank.center() + along * side * 0.1;
    painter.drawLine(blank.center() - along * side * 0.3, tip);
    paintArrowhead(painter, tip, along, side * 0.15);
}

void paintDoubt(QPainter& painter, const QRectF& square) {
    const double side = square.width();
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(colors().bad, std::max(2.0, side * 0.05)));
    painter.drawRoundedRect(square.adjusted(side * 0.05, side * 0.05, -side * 0.05, -side * 0.05),
                            side * 0.11, side * 0.11);
    const double flag = std::max(side * 0.3, 10.0);
    paintLabel(painter, square.topRight() + QPointF(-flag, flag) / 2,
               {"?", flag, colors().bad, colors().onAccent, QFont::Bold});
}

void paintAim(QPainter& painter, const QRectF& square, const QRectF& target, Tile tile, const QColor& color) {
    const double side = square.width();
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(color, std::max(2.0, side * 0.04)));
    painter.drawEllipse(square.center() - QPointF(0, side * 0.015), side * 0.39, side * 0.39);
    if (QLineF(square.center(), target.center()).length() < side / 2) {
        return;
    }
    painter.setPen(QPen(color, std::max(2.0, side * 0.03), Qt::DashLine));
    painter.drawRoundedRect(target.adjusted(side * 0.08, side * 0.08, -side * 0.08, -side * 0.1), side * 0.08,
                            side * 0.08);
    // A flag that is large for its tile moves out towards the corner, clear of the tile's digits.
    const double flag = std::max(side * 0.24, std::min(side * 0.36, 18.0));
    const double within = std::max(side * 0.12, side * 0.29 - flag / 2);
    paintLabel(painter, target.topRight() + QPointF(-within, within),
               {tileText(tile), flag, color, colors().onAccent});
}

void paintBlankRoute(QPainter& painter, const BoardFrame& frame, std::span<const int> cells) {
    if (cells.size() < 2) {
        return;
    }
    const double side = frame.pitch();
    QPolygonF line;
    for (const int cell : cells) {
        line << frame.square(frame.placeOf(cell)).center() + QPointF(-0.34, 0.3) * side;
    }
    const QPointF along = frame.placeOf(cells.back()) - frame.placeOf(cells.rbegin()[1]);
    const double width = std::max(2.5, side * 0.045);
    // A rim in the tiles' colour sets it off from a picture.
    for (const auto& [color, scale] : {std::pair(colors().tile, 1.6), std::pair(colors().text, 1.0)}) {
        QPen pen(color, width * scale, Qt::DotLine, Qt::RoundCap, Qt::RoundJoin);
        pen.setDashPattern({0.1 / scale, 2.1 / scale});
        painter.setPen(pen);
        painter.drawPolyline(line);
        pen.setStyle(Qt::SolidLine);
        painter.setPen(pen);
        paintArrowhead(painter, line.back(), along, side * 0.08);
    }
}

} // namespace slidestar::ui
