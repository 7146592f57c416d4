#include "ui/parts/photo/photo.h"

#include <QObject>
#include <QPainter>

namespace slidestar::ui {

namespace {

Photo photoOf(const PictureSource& source, const QImage& image) {
    vision::Image plain{image.width(), image.height()};
    plain.bytes.resize(3 * static_cast<std::size_t>(plain.width) * plain.height);
    std::uint8_t* out = plain.bytes.data();
    for (int y = 0; y < image.height(); ++y) {
        for (const QRgb color :
             std::span(reinterpret_cast<const QRgb*>(image.constScanLine(y)), image.width())) {
            for (const int channel : {qRed(color), qGreen(color), qBlue(color)}) {
                *out++ = static_cast<std::uint8_t>(channel);
            }
        }
    }
    return {source, image, std::make_shared<const vision::Pyramid>(std::move(plain))};
}

} // namespace

Photo loadPhoto(const PictureSource& source) {
    constexpr double mostPixels = 12e6; // only a long strip has more by now
    QImage image = loadPicture(source);
    if (const double shrinking = std::sqrt(mostPixels / image.width() / image.height()); shrinking < 1) {
        image = image.scaled((image.size() * shrinking).expandedTo({1, 1}), Qt::IgnoreAspectRatio,
                             Qt::SmoothTransformation);
    }
    return photoOf(source, image);
}

Photo readPhoto(const PictureSource& source, const std::stop_token& stop) {
    Photo photo = loadPhoto(source);
    photo.seen = vision::findBoards(*photo.pixels, stop);
    if (!photo.seen.boards.empty()) {
        return photo;
    }
    // Few pictures need turning, so only a board that leaves no doubt is a reason for it.
    const auto isSure = [](const vision::SeenBoard& seen) { return seen.doubts.empty(); };
    for (const int degrees : {90, 270, 180}) {
        Photo turned = photoOf(source, photo.image.transformed(QTransform().rotate(degrees)));
        turned.seen = vision::findBoards(*turned.pixels, stop);
        if (std::ranges::any_of(turned.seen.boards, isSure)) {
            return turned;
        }
    }
    return photo;
}

QImage straightened(const QImage& image, const vision::Corners& corners, Shape shape) {
    QPolygonF from;
    for (const vision::Point corner : corners) {
        from << QPointF(corner.x, corner.y);
    }
    const int side = std::clamp(qRound((corners[1] - corners[0]).length() / shape.cols()), 40,
                                1200 / std::max(shape.rows(), shape.cols()));
    QImage front(shape.cols() * side, shape.rows() * side, QImage::Format_RGB32);
    front.fill(Qt::gray);
    QTransform view;
    QTransform::quadToQuad(from, QPolygonF(QRectF(front.rect())).first(4), view);
    QPainter painter(&front);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.setTransform(view);
    painter.drawImage(0, 0, image);
    return front;
}

QString doubtsText(const vision::SeenBoard& seen) {
    QStringList names;
    for (const int cell : seen.doubts) {
        const Tile tile = seen.board.at(cell);
        names << (tile == 0 ? QObject::tr("the blank") : QString::number(tile));
    }
    return QObject::tr("In doubt: %1.").arg(names.join(", "));
}

QString countsFromZeroText() {
    return QObject::tr("The tiles in the picture count from 0, so each is taken as one higher.");
}

QString incompleteText() {
    return QObject::tr("Other numbers in the picture look like a board, but could not be read as one.");
}

} // namespace slidestar::ui
