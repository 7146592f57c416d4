#include "ui/parts/board/picture.h"

#include "core/reading/pictures/image.h"
#include "core/system/checksum.h"
#include "core/system/errors.h"
#include "core/system/files.h"
#include "ui/session/data_file.h"

#include <QBuffer>
#include <QDir>
#include <QFileInfo>
#include <QImageReader>
#include <QMimeData>
#include <QPainter>
#include <QRegularExpression>
#include <QUrl>

namespace slidestar::ui {

namespace {

constexpr QSize largestPicture(2400, 2400);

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

void requireWithinLimit(QSize size, const QString& name) {
    constexpr qint64 mostPixels = 100'000'000;
    if (qint64{size.width()} * size.height() > mostPixels) {
        throw InputError(QObject::tr("The picture %3 has %1 × %2 pixels, and the limit is 100 megapixels.")
                             .arg(size.width())
                             .arg(size.height())
                             .arg(name)
                             .toStdString());
    }
}

/// Qt fills the rest of such a file with grey. Its segments each give their length, up to the first scan, and
/// the mark of the end cannot be part of a scan.
bool isCutShortJpeg(const QString& path) {
    QFile file(path);
    const uchar* const start = file.open(QFile::ReadOnly) ? file.map(0, file.size()) : nullptr;
    const QByteArrayView bytes(start, start != nullptr ? file.size() : 0);
    qsizetype place = 2;
    while (place + 4 <= bytes.size() && start[place] == 0xFF && start[place + 1] != 0xDA) {
        place += start[place + 1] == 0xFF ? 1 : 2 + (start[place + 2] << 8 | start[place + 3]);
    }
    return start != nullptr && bytes.indexOf("\xFF\xD9", std::min(place, bytes.size())) < 0;
}

bool isHeicFile(const QString& path) {
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QFile::ReadOnly) &&
           vision::isHeic(file.read(12).toStdString());
}

QImage decoded(const QString& path) {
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
        throw refuse(isHeicFile(path)
                         ? QObject::tr("The photo %1 is in the format HEIC, which cannot be read "
                                       "here. Save it as JPEG or PNG, and open that.")
                         : QObject::tr("The file %1 is not a picture that can be read."));
    }
    requireWithinLimit(size, QFileInfo(path).fileName());
    // Qt's own limit would refuse some pictures that are within ours. A pixel can take 8 bytes.
    QImageReader::setAllocationLimit(800);
    const bool drawing = reader.format().startsWith("svg");
    if (drawing || std::min(size.width(), size.height()) > largestPicture.width()) {
        reader.setScaledSize(
            size.scaled(largestPicture, drawing ? Qt::KeepAspectRatio : Qt::KeepAspectRatioByExpanding)
                .expandedTo({1, 1}));
    }
    QImage picture = reader.format() == "jpeg" && isCutShortJpeg(path) ? QImage() : reader.read();
    if (picture.isNull()) {
        throw refuse(QObject::tr("The picture %1 is damaged."));
    }
    return picture;
}

QImage checked(QImage pasted) {
    if (pasted.isNull()) {
        throw InputError(
            QObject::tr("The pasted picture is damaged, or too large to take in.").toStdString());
    }
    requireWithinLimit(pasted.size(), QObject::tr("that was pasted"));
    pasted.setDevicePixelRatio(1);
    return std::min(pasted.width(), pasted.height()) > largestPicture.width()
               ? pasted.scaled(largestPicture, Qt::KeepAspectRatioByExpanding, Qt::SmoothTransformation)
               : pasted;
}

} // namespace

bool isPicture(const QString& path) {
    // Netpbm's pictures start with P1 to P6, as a list of problems may.
    const QByteArray format = QFileInfo(path).isFile() ? QImageReader::imageFormat(path) : QByteArray();
    return QDir::match(picturePatterns(), QFileInfo(path).fileName()) || isHeicFile(path) ||
           (!format.isEmpty() && !QByteArrayList{"pbm", "pgm", "ppm"}.contains(format));
}

std::optional<PictureSource> pictureIn(const QMimeData& data) {
    if (const QList<QUrl> urls = data.urls(); !urls.empty() && urls.front().isLocalFile()) {
        const QString path = urls.front().toLocalFile();
        return isPicture(path) ? std::optional<PictureSource>(path) : std::nullopt;
    }
    // A spreadsheet gives a picture of its cells beside their text, and a browser an address beside its
    // picture.
    const bool hasCells = data.text().trimmed().contains(QRegularExpression(R"(\d\s+\d)"));
    return data.hasImage() && !hasCells ? std::optional<PictureSource>(data.imageData().value<QImage>())
                                        : std::nullopt;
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

QImage loadPicture(const PictureSource& source) {
    const auto* const path = std::get_if<QString>(&source);
    return onContrastingGround(path != nullptr ? decoded(*path) : checked(std::get<QImage>(source)));
}

QString fileOf(const PictureSource& source) {
    if (const auto* const path = std::get_if<QString>(&source)) {
        return QFileInfo(*path).absoluteFilePath();
    }
    QBuffer png;
    std::get<QImage>(source).save(&png, "png");
    const std::string bytes = png.data().toStdString();
    const QString path = dataPath("pictures/" + QString::number(checksum(bytes), 16) + ".png");
    QDir().mkpath(dataPath("pictures"));
    writeAtomically(toPath(path), {bytes});
    return path;
}

QString picturePatterns() {
    // A HEIC photo is offered too, so that whoever picks one learns what to do with it.
    return "*." + QString::fromLatin1(QImageReader::supportedImageFormats().join(" *.")) + " *.heic *.heif";
}

} // namespace slidestar::ui
