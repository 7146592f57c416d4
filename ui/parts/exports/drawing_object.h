#pragma once

#include "ui/parts/exports/drawing.h"

#include <QTextCursor>
#include <QTextObjectInterface>

namespace slidestar::ui {

/// Lets a text document hold drawings as strokes, which print sharply at any size.
class DrawingObjects : public QObject, public QTextObjectInterface {
    Q_OBJECT
    Q_INTERFACES(QTextObjectInterface)

public:
    /// Scaled to the largest size that fits in `room`.
    void insert(QTextCursor& cursor, const Drawing& drawing, QSizeF room);

    QSizeF intrinsicSize(QTextDocument* document, int position, const QTextFormat& format) override;
    void drawObject(QPainter* painter, const QRectF& area, QTextDocument* document, int position,
                    const QTextFormat& format) override;

private:
    /// Each with its size in the document.
    std::vector<std::pair<Drawing, QSizeF>> drawings_;
};

} // namespace slidestar::ui
