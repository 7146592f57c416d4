#include "ui/parts/exports/drawing.h"

#include "core/system/deadline.h"
#include "ui/theme/theme.h"

#include <QBuffer>
#include <QPdfWriter>
#include <QPicture>
#include <QRegularExpression>
#include <QSvgGenerator>

namespace slidestar::ui {

namespace {

constexpr int drawingMargin = 12;

QSize withMargin(QSize size) {
    return size + 2 * QSize(drawingMargin, drawingMargin);
}

/// That of the screen, for which type is measured.
int usualResolution() {
    return QImage(1, 1, QImage::Format_RGB32).logicalDpiY();
}

void paintOnGround(QPainter& painter, const Drawing& drawing) {
    painter.save();
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform |
                           QPainter::LosslessImageRendering);
    painter.fillRect(QRect({}, withMargin(drawing.size)), colors().surface);
    painter.translate(drawingMargin, drawingMargin);
    drawing.paint(painter);
    painter.restore();
}

} // namespace

Drawing recorded(QSize size, const std::function<void(QPainter&)>& paint) {
    QPicture picture;
    {
        QPainter painter(&picture);
        painter.setRenderHint(QPainter::Antialiasing);
        paint(painter);
    }
    return {size, [strokes = QByteArray(picture.data(), picture.size())](QPainter& painter) {
                QPicture copy;
                copy.setData(strokes.constData(), static_cast<uint>(strokes.size()));
                // A picture scales itself to the resolution of the device.
                const double undo = static_cast<double>(copy.logicalDpiX()) / painter.device()->logicalDpiX();
                painter.save();
                painter.scale(undo, undo);
                painter.drawPicture(0, 0, copy);
                painter.restore();
            }};
}

QImage toImage(const Drawing& drawing, const QString& origin) {
    constexpr double longestSide = 8000;
    const QSize size = withMargin(drawing.size);
    const double scale = std::min(2.0, longestSide / std::max(size.width(), size.height()));
    QImage image(size * scale, QImage::Format_RGB32);
    if (image.isNull()) {
        throw std::bad_alloc();
    }
    image.fill(colors().surface);
    image.setText("Description", origin);
    QPainter painter(&image);
    painter.scale(scale, scale);
    paintOnGround(painter, drawing);
    return image;
}

std::string toPng(const Drawing& drawing, const QString& origin) {
    QBuffer bytes;
    if (!toImage(drawing, origin).save(&bytes, "png")) {
        throw std::bad_alloc();
    }
    return bytes.data().toStdString();
}

std::string toSvg(const Drawing& drawing, const QString& origin) {
    QBuffer bytes;
    QSvgGenerator svg;
    svg.setOutputDevice(&bytes);
    svg.setSize(withMargin(drawing.size));
    svg.setViewBox(QRect({}, svg.size()));
    svg.setResolution(usualResolution());
    svg.setTitle("Slidestar");
    // Qt began to escape the description in 6.5.
    svg.setDescription(QString(origin).replace('&', "and").replace('<', u'‹').replace('>', u'›'));
    {
        QPainter painter(&svg);
        paintOnGround(painter, drawing);
    }
    // Qt names one font, and a viewer that lacks it would fall back on one with serifs.
    const QRegularExpression family(R"re(font-family="([^"]+)")re");
    return QString::fromUtf8(bytes.data())
        .replace(family, R"(font-family="\1, Helvetica, Arial, sans-serif")")
        .toStdString();
}

std::string toPdf(const Slides& slides, const QString& origin, const std::stop_token& stop) {
    constexpr double longestSide = 5000; // in points; TeX measures no further than 16,383
    const QSizeF size = withMargin(slides.size);
    const double scale = std::min(0.75, longestSide / std::max(size.width(), size.height()));
    const QSize points = (size * scale).toSize();
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    QPdfWriter writer(&bytes);
    writer.setTitle(origin);
    writer.setCreator("Slidestar " SLIDESTAR_VERSION);
    writer.setResolution(usualResolution());
    writer.setPageLayout({QPageSize(points, {}, QPageSize::ExactMatch), QPageLayout::Portrait, {}});
    QPainter painter(&writer);
    painter.scale(writer.width() / size.width(), writer.height() / size.height());
    for (std::size_t step = 0; step < slides.count; ++step) {
        Deadline(stop).throwIfPassed();
        if (step > 0) {
            writer.newPage();
        }
        paintOnGround(painter, slides.at(step));
    }
    painter.end();
    return bytes.data().toStdString();
}

} // namespace slidestar::ui
