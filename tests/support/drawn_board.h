#pragma once

#include "core/puzzle/random.h"
#include "core/reading/pictures/seen_boards.h"

#include <QBuffer>
#include <QFontDatabase>
#include <QPainter>

namespace slidestar::test {

/// Those of the installed fonts that the reader of digits is known not to have learned from.
inline QStringList unseenFonts() {
    QStringList families{"Inter", "Inconsolata", "Vollkorn", "Junction", "Source Code Pro", "Ubuntu"};
    families.removeIf([](const QString& family) { return !QFontDatabase::hasFamily(family); });
    return families;
}

/// Draws boards as other programs do, and as a camera sees them.
class BoardArtist {
public:
    explicit BoardArtist(Random& random) : random_(random) {}

    /// In any font, colours and size.
    QImage flat(const Board& board, int pitch) {
        QFont font = anyFont();
        font.setPixelSize(static_cast<int>(pitch * between(0.38, 0.66)));
        font.setBold(random_.below(2) == 0);
        const bool dark = random_.below(2) == 0;
        const QColor ink = color(!dark);
        const std::array faces{color(dark), color(dark)};
        const double gap = pitch * between(0.01, 0.06);
        const double radius = pitch * between(0, 0.2);
        const Shape shape = board.shape();
        QImage image(shape.cols() * pitch, shape.rows() * pitch, QImage::Format_RGB32);
        image.fill(color(random_.below(2) == 0));
        QPainter painter(&image);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setFont(font);
        for (int cell = 0; cell < shape.cells(); ++cell) {
            if (const QRectF square(shape.colOf(cell) * pitch, shape.rowOf(cell) * pitch, pitch, pitch);
                cell != board.blank()) {
                painter.setPen(Qt::NoPen);
                painter.setBrush(faces[board.at(cell) % 2]);
                painter.drawRoundedRect(square.adjusted(gap, gap, -gap, -gap), radius, radius);
                painter.setPen(ink);
                painter.drawText(square, Qt::AlignCenter, QString::number(board.at(cell)));
            }
        }
        return image;
    }

    /// Boards close together in small type, as a program prints its solution. They are in reading order.
    QImage listing(std::span<const Board> boards) {
        QFont font = anyFont();
        font.setPixelSize(static_cast<int>(between(9, 17)));
        while (QFontMetrics(font).tightBoundingRect("0").height() < 7) { // with its smoothed edge
            font.setPixelSize(font.pixelSize() + 1);
        }
        const double size = font.pixelSize();
        const QString blank = QStringList{"0", "0", "_", ""}[static_cast<qsizetype>(random_.below(4))];
        const Shape shape = boards[0].shape();
        const QSizeF cell(size * between(1.2, 2) + (shape.cells() > 10 ? size * 0.6 : 0),
                          size * between(1.15, 1.6));
        const std::array gaps{0.0, 0.3, 0.5, 1.0, 1.0, 1.0, 1.0, 2.0};
        const double gap = gaps[random_.below(gaps.size())];
        const bool titled = gap >= 1 && random_.below(3) == 0;
        const QSizeF step(cell.width() * (shape.cols() + gap),
                          cell.height() * (shape.rows() + gap + (titled ? 1 : 0)));
        const auto count = static_cast<int>(boards.size());
        const int across = std::array{1, 1, 2, count}[random_.below(4)];
        const int down = (count + across - 1) / across;
        QImage image(qCeil(step.width() * across) + 40, qCeil(step.height() * down) + 40,
                     QImage::Format_RGB32);
        const bool dark = random_.below(2) == 0;
        image.fill(color(dark));
        QPainter painter(&image);
        painter.setFont(font);
        painter.setPen(color(!dark));
        for (int index = 0; index < count; ++index) {
            const QPoint place(index % across, index / across);
            const QPointF corner(15 + step.width() * place.x(), 25 + step.height() * place.y());
            if (titled) {
                painter.drawText(corner - QPointF(0, size * 0.3), QString("Step %1").arg(index));
            }
            for (int each = 0; each < shape.cells(); ++each) {
                const Tile tile = boards[index].at(each);
                const QPointF within(cell.width() * shape.colOf(each), cell.height() * shape.rowOf(each));
                painter.drawText(QRectF(corner + within, cell), Qt::AlignRight | Qt::TextDontClip,
                                 tile == 0 ? blank : QString::number(tile));
            }
        }
        return image;
    }

    /// With the noise of a JPEG of middling or poor quality.
    QImage compressed(const QImage& image) {
        QBuffer jpeg;
        image.save(&jpeg, "jpeg", static_cast<int>(between(25, 90)));
        return QImage::fromData(jpeg.data());
    }

    /// With words and other numbers beside it.
    static QImage page(QSize size) {
        QImage image(size, QImage::Format_RGB32);
        image.fill(QColor(0xee, 0xec, 0xe6));
        QPainter painter(&image);
        painter.drawText(image.rect().adjusted(4, 2, -4, -2), "Moves: 12    Best 7    Time 0:43");
        painter.drawText(image.rect().adjusted(4, 2, -4, -2), Qt::AlignBottom | Qt::AlignRight,
                         "Level 3 of 15");
        return image;
    }

    /// Puts a board on a page, with each corner moved by up to `skew` of its shorter side. Returns the
    /// corners.
    vision::Corners place(const QImage& board, QImage& onto, QPointF middle, double skew) {
        const QPolygonF from = QPolygonF(QRectF(board.rect())).first(4);
        QPolygonF to = from.translated(middle - QRectF(board.rect()).center());
        vision::Corners corners;
        for (int index = 0; index < 4; ++index) {
            const double across = between(-skew, skew);
            to[index] += QPointF(across, between(-skew, skew)) * std::min(board.width(), board.height());
            corners[index] = {to[index].x(), to[index].y()};
        }
        QTransform view;
        QTransform::quadToQuad(from, to, view);
        QPainter painter(&onto);
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        painter.setTransform(view);
        painter.drawImage(0, 0, board);
        return corners;
    }

    /// Grain of up to `strength`, and light that falls off to the right.
    void addNoise(QImage& image, int strength) {
        for (int y = 0; y < image.height(); ++y) {
            auto* const line = reinterpret_cast<QRgb*>(image.scanLine(y));
            for (int x = 0, width = image.width(); x < width; ++x) {
                const int grain = static_cast<int>(random_.next() % (2 * strength + 1)) - strength -
                                  2 * strength * x / width;
                const auto channel = [&](int shift) {
                    return static_cast<QRgb>(
                               std::clamp(static_cast<int>(line[x] >> shift & 0xFF) + grain, 0, 255))
                           << shift;
                };
                line[x] = 0xFF000000 | channel(16) | channel(8) | channel(0);
            }
        }
    }

private:
    QFont anyFont() {
        const QStringList families = unseenFonts();
        return families.empty() ? QString()
                                : families[static_cast<qsizetype>(random_.below(families.size()))];
    }
    double between(double least, double most) {
        return least + (most - least) * static_cast<double>(random_.below(1000)) / 1000;
    }
    QColor color(bool dark) {
        const auto hue = static_cast<int>(random_.below(360));
        const auto saturation = static_cast<int>(random_.below(200));
        return QColor::fromHsl(hue, saturation, static_cast<int>(dark ? between(15, 85) : between(175, 250)));
    }

    Random& random_;
};

} // namespace slidestar::test
