#include "ui/parts/tree/node_art.h"

#include "ui/parts/widgets/label_art.h"
#include "ui/theme/theme.h"

#include <QObject>

#include <array>

namespace slidestar::ui {

namespace {

QColor colorOfLook(NodeLook look) {
    switch (look) {
    case NodeLook::Open: return colors().accent;
    case NodeLook::Closed: return mixed(colors().muted, colors().surface, 0.3);
    case NodeLook::CutOff:
    case NodeLook::Skipped: return colors().muted;
    case NodeLook::Next:
    case NodeLook::Wrong: return colors().bad;
    case NodeLook::Solution:
    case NodeLook::Due: break;
    }
    return colors().good;
}

} // namespace

void paintNodeCard(QPainter& painter, const QRectF& area, NodeLook look) {
    const QColor color = colorOfLook(look);
    const bool dropped = look == NodeLook::CutOff || look == NodeLook::Skipped;
    const double radius = area.width() * 0.08;
    painter.setPen(look == NodeLook::Open ? QPen(color, 1.4, Qt::DashLine)
                   : dropped              ? QPen(color, 1, Qt::DotLine)
                                          : QPen(color, look == NodeLook::Closed     ? 1
                                                        : look == NodeLook::Solution ? 2.5
                                                                                     : 3.5));
    painter.setBrush(mixed(colors().surface, color, look == NodeLook::Open || dropped ? 0 : 0.16));
    painter.drawRoundedRect(area, radius, radius);
    if (look == NodeLook::Due) {
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(area.adjusted(-radius, -radius, radius, radius), 2 * radius, 2 * radius);
    }
}

void paintNodeDot(QPainter& painter, const QRectF& area, NodeLook look) {
    const QPointF middle = area.center();
    const bool hollow = look == NodeLook::Open || look == NodeLook::Due;
    painter.setPen(QPen(colorOfLook(look), look >= NodeLook::Wrong ? area.width() / 5 : hairline));
    painter.setBrush(hollow ? colors().surface : colorOfLook(look));
    switch (look) {
    case NodeLook::CutOff:
    case NodeLook::Wrong:
        painter.drawLines(
            {QLineF(area.topLeft(), area.bottomRight()), QLineF(area.bottomLeft(), area.topRight())});
        break;
    case NodeLook::Skipped:
        for (const double offset : {-area.height() / 6, area.height() / 6}) {
            painter.drawLine(QLineF(area.left(), middle.y() + offset, area.right(), middle.y() + offset));
        }
        break;
    case NodeLook::Next:
        painter.drawPolygon(QPolygonF{{middle.x(), area.top()},
                                      {area.right(), middle.y()},
                                      {middle.x(), area.bottom()},
                                      {area.left(), middle.y()}});
        break;
    case NodeLook::Solution: painter.drawRect(area); break;
    default: painter.drawEllipse(area);
    }
}

double paintTreeLegend(QPainter& painter, QPointF corner, double line, const std::vector<NodeLook>& looks) {
    const std::array names{QObject::tr("Open"),    QObject::tr("Closed"), QObject::tr("Cut off"),
                           QObject::tr("Skipped"), QObject::tr("Next"),   QObject::tr("Solution"),
                           QObject::tr("Wrong"),   QObject::tr("Due")};
    QRectF mark(corner + QPointF(0.2, 0.15) * line, QSizeF(0.7, 0.7) * line);
    const auto name = [&](const QString& text) {
        painter.setFont(fontOfSize(line * 0.78));
        painter.setPen(colors().muted);
        const double width = painter.fontMetrics().horizontalAdvance(text);
        painter.drawText(QRectF(mark.left() + line, corner.y(), width + line, line), Qt::AlignVCenter, text);
        mark.translate(width + line * 1.65, 0);
    };
    for (const NodeLook look : looks) {
        paintNodeDot(painter, mark, look);
        name(names[static_cast<std::size_t>(look)]);
    }
    paintLabel(painter, mark.center(), {"1", line * 0.9, colors().text, colors().surface});
    name(QObject::tr("Order"));
    return mark.left() - corner.x();
}

} // namespace slidestar::ui
