#include "ui/parts/board/tile_art.h"

#include "ui/parts/widgets/label_art.h"
#include "ui/theme/theme.h"

#include <QPainterPath>

#include <cmath>

namespace slidestar::ui {

namespace {

/// The tray's rim, in cells.
constexpr double rim = 0.06;

QRectF shrunk(const QRectF& square, double share) {
    const double margin = std::max(0.5, square.width() * share);
    return square.adjusted(margin, margin, -margin, -margin);
}

void fillRounded(QPainter& painter, const QRectF& area, double radius, const QBrush& brush) {
    painter.setPen(Qt::NoPen);
    painter.setBrush(brush);
    painter.drawRoundedRect(area, radius, radius);
}

QColor faceColor(bool home, const QColor& tint) {
    return tint.isValid() ? mixed(colors().tile, tint, home ? 1 : 0.33)
           : home         ? colors().accent
                          : colors().tile;
}

QColor inkColor(bool home) {
    return home ? colors().onAccent : colors().text;
}

/// The top of a tile, without the edge that shows below it.
QRectF faceOf(const QRectF& square) {
    return shrunk(square, 0.035).adjusted(0, 0, 0, -square.height() * 0.03);
}

/// Small tiles need all the room there is to stay legible.
QFont numberFont(const QRectF& square, Tile tile) {
    const double share = square.width() < 40 ? (tile < 10 ? 0.64 : 0.54) : 0.44;
    return fontOfSize(square.width() * share, QFont::DemiBold);
}

void paintNumber(QPainter& painter, const QRectF& square, Tile tile, bool home) {
    if (square.width() >= 9) {
        painter.setPen(inkColor(home));
        painter.setFont(numberFont(square, tile));
        painter.drawText(faceOf(square), Qt::AlignCenter | Qt::TextDontClip, QString::number(tile));
    }
}

} // namespace

BoardFrame::BoardFrame(Shape shape, const QRectF& area)
    : shape_(shape), pitch_(std::max(1.0, std::floor(std::min(area.width() / (shape.cols() + 2 * rim),
                                                              area.height() / (shape.rows() + 2 * rim))))) {
    // Whole pixels keep resting tiles sharp.
    const double margin = std::floor(pitch_ * rim);
    tray_.setSize({pitch_ * shape.cols() + 2 * margin, pitch_ * shape.rows() + 2 * margin});
    tray_.moveCenter(area.center());
    tray_.moveTopLeft(tray_.topLeft().toPoint());
}

QRectF BoardFrame::field() const {
    const double margin = std::floor(pitch_ * rim);
    return tray_.adjusted(margin, margin, -margin, -margin);
}

QRectF BoardFrame::square(QPointF place) const {
    return {field().topLeft() + place * pitch_, QSizeF(pitch_, pitch_)};
}

std::optional<int> BoardFrame::cellAt(QPointF point) const {
    const QPointF place = (point - field().topLeft()) / pitch_;
    if (place.x() < 0 || place.y() < 0 || place.x() >= shape_.cols() || place.y() >= shape_.rows()) {
        return std::nullopt;
    }
    return shape_.cellAt(static_cast<int>(place.y()), static_cast<int>(place.x()));
}

void paintTray(QPainter& painter, const BoardFrame& frame) {
    const double radius = frame.pitch() * 0.18;
    fillRounded(painter, frame.tray(), radius, colors().tray.darker(colors().dark ? 150 : 108));
    fillRounded(painter, frame.tray().adjusted(0, frame.pitch() * 0.02, 0, 0), radius, colors().tray);
}

void paintNumberTile(QPainter& painter, const QRectF& square, Tile tile, bool home, const QColor& tint) {
    const QColor color = faceColor(home, tint);
    const double radius = square.width() * 0.11;
    fillRounded(painter, shrunk(square, 0.035), radius,
                mixed(color, QColor(0x10, 0x18, 0x38), colors().dark ? 0.4 : 0.25));
    fillRounded(painter, faceOf(square), radius, color);
    paintNumber(painter, square, tile, home);
}

void paintNumberAgain(QPainter& painter, const QRectF& square, Tile tile, bool home, const QColor& tint) {
    const QFontMetricsF metrics(numberFont(square, tile));
    const double margin = metrics.capHeight() * 0.18;
    QRectF patch(0, 0, metrics.horizontalAdvance(QString::number(tile)) + margin,
                 metrics.capHeight() + 2 * margin);
    patch.moveCenter(faceOf(square).center());
    fillRounded(painter, patch, margin, faceColor(home, tint));
    paintNumber(painter, square, tile, home);
}

void paintBlank(QPainter& painter, const QRectF& square) {
    painter.setPen(QPen(colors().muted, std::max(1.0, square.width() * 0.015), Qt::DashLine));
    painter.setBrush(QBrush(mixed(colors().tray, colors().muted, 0.45), Qt::BDiagPattern));
    painter.drawRoundedRect(shrunk(square, 0.1), square.width() * 0.06, square.width() * 0.06);
}

void paintPictureTile(QPainter& painter, const QRectF& square, const QImage& picture, const QRectF& piece) {
    QBrush brush(picture);
    const double scale = square.width() / piece.width();
    brush.setTransform(QTransform::fromTranslate(square.x(), square.y())
                           .scale(scale, scale)
                           .translate(-piece.x(), -piece.y()));
    fillRounded(painter, shrunk(square, 0.012), square.width() * 0.06, brush);
}

void paintNumberBadge(QPainter& painter, const QRectF& square, Tile tile, bool home) {
    const double side = std::max(square.width() * 0.27, std::min(square.width() * 0.5, 22.0));
    paintLabel(painter, shrunk(square, 0.07).topLeft() + QPointF(side, side) / 2,
               {.text = QString::number(tile),
                .height = side,
                .ground = faceColor(home, {}),
                .ink = inkColor(home),
                .rounding = 0.3});
}

void paintPrice(QPainter& painter, const QRectF& square, Tile tile, const Costs& costs, Shape shape) {
    bool anyPrice = false;
    for (Tile each = 1; each < static_cast<Tile>(shape.cells()); ++each) {
        anyPrice = anyPrice || costs.ofTile(each) != 1;
    }
    if (!anyPrice || square.width() < 36) {
        return;
    }
    const double height = std::max(12.0, square.width() * 0.15);
    const QString price = QString::number(costs.ofTile(tile));
    painter.setFont(fontOfSize(height * 0.72, QFont::DemiBold));
    QRectF tag(0, 0, painter.fontMetrics().horizontalAdvance(price) + height * 1.1, height);
    tag.moveCenter({square.center().x(), square.bottom() - square.height() * 0.095 - height / 2});
    // The shape of a price tag, with its hole, tells it from a heuristic's round badge.
    QPainterPath outline;
    outline.addPolygon(QPolygonF{{tag.left(), tag.center().y()},
                                 tag.topLeft() + QPointF(height * 0.45, 0),
                                 tag.topRight(),
                                 tag.bottomRight(),
                                 tag.bottomLeft() + QPointF(height * 0.45, 0)});
    outline.closeSubpath();
    outline.addEllipse(QPointF(tag.left() + height * 0.42, tag.center().y()), height * 0.09, height * 0.09);
    painter.fillPath(outline, QColor(0xf6, 0xd3, 0x6b));
    painter.setPen(QColor(0x3a, 0x2c, 0x05));
    painter.drawText(tag.adjusted(height * 0.5, 0, 0, 0), Qt::AlignCenter | Qt::TextDontClip, price);
}

void paintBoard(QPainter& painter, const QRectF& area, const Board& board, const Board& goal) {
    const BoardFrame frame(board.shape(), area);
    paintTray(painter, frame);
    for (int cell = 0; cell < board.shape().cells(); ++cell) {
        if (cell != board.blank()) {
            paintNumberTile(painter, frame.square(frame.placeOf(cell)), board.at(cell),
                            board.at(cell) == goal.at(cell));
        }
    }
}

} // namespace slidestar::ui
