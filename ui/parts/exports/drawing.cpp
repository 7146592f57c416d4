#include "ui/parts/exports/drawing.h"

#include "ui/theme/theme.h"

#include <QBuffer>
#include <QSvgGenerator>

namespace slidestar::ui {

namespace {

/// A drawing on a plain ground, with its origin below.
class Sheet {
public:
    Sheet(const Drawing& drawing, QString origin) : drawing_(drawing), origin_(std::move(origin)) {
        const QRect room(margin, drawing.size.height() + 2 * margin, std::max(drawing.size.width(), 500), 0);
        caption_ = QFontMetrics(font_).boundingRect(room, Qt::TextWordWrap, origin_);
        caption_.setWidth(room.width());
    }

    [[nodiscard]] QSize size() const { return {caption_.right() + margin, caption_.bottom() + margin}; }

    void paint(QPainter& painter) const {
        painter.setRenderHint(QPainter::Antialiasing);
        painter.fillRect(QRect({}, size()), colors().surface);
        painter.setFont(font_);
        painter.setPen(colors().muted);
        painter.drawText(caption_, Qt::TextWordWrap | Qt::TextDontClip, origin_);
        painter.translate(margin, margin);
        drawing_.paint(painter);
    }

private:
    static constexpr int margin = 16;

    const Drawing& drawing_;
    QString origin_;
    QFont font_ = fontOfSize(lineHeight() * 0.68);
    QRect caption_;
};

} // namespace

std::string toPng(const Drawing& drawing, const QString& origin) {
    constexpr double longestSide = 8000;
    const Sheet sheet(drawing, origin);
    const double scale = std::min(2.0, longestSide / std::max(sheet.size().width(), sheet.size().height()));
    QImage image(sheet.size() * scale, QImage::Format_RGB32);
    image.fill(colors().surface);
    image.setText("Description", origin);
    {
        QPainter painter(&image);
        painter.scale(scale, scale);
        sheet.paint(painter);
    }
    QBuffer bytes;
    if (!image.save(&bytes, "png")) {
        throw std::bad_alloc();
    }
    return bytes.data().toStdString();
}

std::string toSvg(const Drawing& drawing, const QString& origin) {
    const Sheet sheet(drawing, origin);
    QBuffer bytes;
    QSvgGenerator svg;
    svg.setOutputDevice(&bytes);
    svg.setSize(sheet.size());
    svg.setViewBox(QRect({}, sheet.size()));
    svg.setResolution(QImage(1, 1, QImage::Format_RGB32).logicalDpiY());
    svg.setTitle("Slidestar");
    // Qt began to escape the description in 6.5.
    svg.setDescription(QString(origin).replace('&', "and").replace('<', u'‹').replace('>', u'›'));
    {
        QPainter painter(&svg);
        sheet.paint(painter);
    }
    return bytes.data().toStdString();
}

} // namespace slidestar::ui
