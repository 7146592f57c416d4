#include "ui/parts/widgets/label_art.h"

#include "ui/theme/theme.h"

namespace slidestar::ui {

void paintLabel(QPainter& painter, QPointF centre, const PaintedLabel& label) {
    const double height = label.height;
    painter.setFont(fontOfSize(height * 0.66, label.weight));
    QRectF area(0, 0, std::max(height, painter.fontMetrics().horizontalAdvance(label.text) + height * 0.4),
                height);
    area.moveCenter(centre);
    painter.setPen(label.rim);
    painter.setBrush(label.ground);
    painter.drawRoundedRect(area, height * label.rounding, height * label.rounding);
    painter.setPen(label.ink);
    painter.drawText(area, Qt::AlignCenter | Qt::TextDontClip, label.text);
}

} // namespace slidestar::ui
