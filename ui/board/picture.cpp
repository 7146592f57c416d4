#include "ui/board/picture.h"

#include "core/system/errors.h"

#include <QFileInfo>
#include <QImageReader>

namespace slidestar::ui {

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
    return picture.convertToFormat(QImage::Format_ARGB32_Premultiplied);
}

QString picturePatterns() {
    return "*." + QString::fromLatin1(QImageReader::supportedImageFormats().join(" *."));
}

} // namespace slidestar::ui
