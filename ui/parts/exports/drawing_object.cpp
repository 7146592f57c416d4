#include "ui/parts/exports/drawing_object.h"

#include <QAbstractTextDocumentLayout>

namespace slidestar::ui {

void DrawingObjects::insert(QTextCursor& cursor, const Drawing& drawing, QSizeF room) {
    if (drawings_.empty()) {
        cursor.document()->documentLayout()->registerHandler(QTextFormat::UserObject, this);
    }
    QTextCharFormat format;
    format.setObjectType(QTextFormat::UserObject);
    format.setProperty(QTextFormat::UserProperty, static_cast<int>(drawings_.size()));
    drawings_.emplace_back(drawing, QSizeF(drawing.size).scaled(room, Qt::KeepAspectRatio));
    cursor.insertText(QString(QChar::ObjectReplacementCharacter), format);
}

QSizeF DrawingObjects::intrinsicSize(QTextDocument* /*document*/, int /*position*/,
                                     const QTextFormat& format) {
    return drawings_[format.intProperty(QTextFormat::UserProperty)].second;
}

void DrawingObjects::drawObject(QPainter* painter, const QRectF& area, QTextDocument* /*document*/,
                                int /*position*/, const QTextFormat& format) {
    const Drawing& drawing = drawings_[format.intProperty(QTextFormat::UserProperty)].first;
    const double scale = area.width() / drawing.size.width();
    painter->save();
    painter->translate(area.topLeft());
    painter->scale(scale, scale);
    painter->setRenderHint(QPainter::Antialiasing);
    drawing.paint(*painter);
    painter->restore();
}

} // namespace slidestar::ui
