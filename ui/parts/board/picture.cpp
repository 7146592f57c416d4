#include "ui/parts/board/picture.h"

#include "core/system/errors.h"

#include <QFileInfo>
#include <QImageReader>
#include <QPainter>

namespace slidestar::ui {

namespace {

QImage onContrastingGround(const QImage& picture) {
    const QImage small = picture.scaled(64, 64, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
                             .convertToFormat(QImage::Format_ARGB32);
    qint64 lightness = 0;
    for (int y = 0; y < small.height(); ++y) {
        for (int x = 0; x < small.width(); ++x) {
            lightness += qint64{qAlpha(small.pixel(x, y))} * (qGray(small.pixel(x, y)) - 128);
        }
    }
    QImage grounded(picture.size(), QImage::Format_ARGB32_Premultiplied);
    grounded.fill(lightness > 0 ? QColor(0x2b, 0x33, 0x4d) : QColor(0xfa, 0xf7, 0xf0));
    QPainter(&grounded).drawImage(grounded.rect(), picture);
    return grounded;
}

} // namespace

bool holdsPicture(const QString& path) {
    // Netpbm's pictures start with P1 to P6, as a list of problems may.
    const QByteArray format = QFileInfo(path).isFile() ? QImageReader::imageFormat(path) : QByteArray();
    return !format.isEmpty() && !QByteArrayList{"pbm", "pgm", "ppm"}.contains(format);
}

std::vector<bool> lookAlikes(const QImage& picture, Shape shape, int blank) {
    // Two pieces differ if a glance tells them apart: by one of 8 x 8 patches, in one colour channel.
    constexpr int patches = 8;
    constexpr int noticeable = 14;
    const QImage small = picture.scaled(shape.cols() * patches, shape.rows() * patches, Qt::IgnoreAspectRatio,
                                        Qt::SmoothTransformation);
    const auto alike = [&](int cell, int other) {
        for (int patch = 0; patch < patches * patches; ++patch) {
            const auto colorIn = [&](int each) {
                return small.pixel(shape.colOf(each) * patches + patch % patches,
                                   shape.rowOf(each) * patches + patch / patches);
            };
            const QRgb one = colorIn(cell);
            const QRgb two = colorIn(other);
            if (std::max({std::abs(qRed(one) - qRed(two)), std::abs(qGreen(one) - qGreen(two)),
                          std::abs(qBlue(one) - qBlue(two))}) >= noticeable) {
                return false;
            }
        }
        return true;
    };
    std::vector<bool> found(static_cast<std::size_t>(shape.cells()));
    for (int cell = 0; cell < shape.cells(); ++cell) {
        for (int other = 0; other < cell; ++other) {
            if (cell != blank && other != blank && alike(cell, other)) {
                found[cell] = found[other] = true;
            }
        }
    }
    return found;
}

std::vector<BuiltinPicture> builtinPictures() {
    return {{QObject::tr("Lighthouse"), ":/pictures/lighthouse.svg"},
            {QObject::tr("Balloons"), ":/pictures/balloons.svg"},
            {QObject::tr("Planets"), ":/pictures/planets.svg"}};
}

QImage loadPicture(const QString& path) {
    constexpr qint64 mostPixels = 100'000'000;
    constexpr QSize largest(2400, 2400);
    const auto refuse = [&](const QString& words) {
        return InputError(words.arg(QFileInfo(path).fileName()).toStdString());
    };
    if (!QFileInfo(path).isFile()) {
        throw refuse(QObject::tr("The picture %1 cannot be found."));
    }

    QImageReader reader(path);
    reader.setDecideFormatFromContent(true);
    reader.setAutoTransform(true);
    const QSize size = reader.canRead() ? reader.size() : QSize();
    if (size.isEmpty()) {
        throw refuse(QObject::tr("The file %1 is not a picture that can be read."));
    }
    if (qint64{size.width()} * size.height() > mostPixels) {
        throw refuse(QObject::tr("The picture %3 has %1 × %2 pixels, and the limit is 100 megapixels.")
                         .arg(size.width())
                         .arg(size.height()));
    }
    // Qt's own limit would refuse some pictures that are within ours. A pixel can take 8 bytes.
    QImageReader::setAllocationLimit(800);
    if (reader.format().startsWith("svg") || std::min(size.width(), size.height()) > largest.width()) {
        reader.setScaledSize(size.scaled(largest, reader.format().startsWith("svg")
                                                      ? Qt::KeepAspectRatio
                                                      : Qt::KeepAspectRatioByExpanding)
                                 .expandedTo({1, 1}));
    }
    const QImage picture = reader.read();
    if (picture.isNull()) {
        throw refuse(QObject::tr("The picture %1 is damaged."));
    }
    return onContrastingGround(picture);
}

QString picturePatterns() {
    return "*." + QString::fromLatin1(QImageReader::supportedImageFormats().join(" *."));
}

} // namespace slidestar::ui
