#pragma once

#include <QPainter>

namespace slidestar::ui {

/// A few characters on a ground of their own, which is as wide as they need.
struct PaintedLabel {
    QString text;
    double height;
    QColor ground;
    QColor ink;
    QFont::Weight weight = QFont::DemiBold;
    /// The corners' radius, as a share of the height. A half makes a pill.
    double rounding = 0.5;
    QPen rim = Qt::NoPen;
};

void paintLabel(QPainter& painter, QPointF centre, const PaintedLabel& label);

} // namespace slidestar::ui
