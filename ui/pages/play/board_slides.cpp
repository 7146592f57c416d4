#include "ui/pages/play/board_slides.h"

#include "core/comparison/explanation.h"
#include "ui/parts/board/mark_art.h"
#include "ui/parts/board/sketch_art.h"
#include "ui/parts/board/tile_art.h"
#include "ui/text/wording.h"
#include "ui/theme/theme.h"

namespace slidestar::ui {

namespace {

void paintPictureBoard(QPainter& painter, const BoardFrame& frame, const Puzzle& puzzle,
                       const QImage& picture) {
    const Board& board = puzzle.start();
    const double side =
        std::min(1.0 * picture.width() / board.shape().cols(), 1.0 * picture.height() / board.shape().rows());
    const QPointF corner =
        QRectF(picture.rect()).center() - QPointF(board.shape().cols(), board.shape().rows()) * side / 2;
    paintTray(painter, frame);
    for (int cell = 0; cell < board.shape().cells(); ++cell) {
        if (const QRectF square = frame.square(frame.placeOf(cell)); cell != board.blank()) {
            const QRectF piece(corner + frame.placeOf(puzzle.goal().cellOf(board.at(cell))) * side,
                               QSizeF(side, side));
            painter.drawImage(square.adjusted(1, 1, -1, -1), picture.copy(piece.toRect()));
            paintNumberBadge(painter, square, board.at(cell), board.at(cell) == puzzle.goal().at(cell));
        }
    }
}

/// Returns the heuristic's sum, if it is drawn.
QString paintLook(QPainter& painter, const BoardFrame& frame, const Puzzle& puzzle, const BoardLook& look) {
    if (look.picture.isNull()) {
        paintBoard(painter, frame.tray().adjusted(-1, -1, 1, 1), puzzle.start(), puzzle.goal());
    } else {
        paintPictureBoard(painter, frame, puzzle, look.picture);
    }
    for (Tile tile = 1; tile < static_cast<Tile>(puzzle.shape().cells()); ++tile) {
        paintPrice(painter, frame.square(frame.placeOf(puzzle.start().cellOf(tile))), tile, puzzle.costs(),
                   puzzle.shape());
    }
    if (!look.drawn) {
        return {};
    }
    const Explanation explanation = explain(puzzle, *look.drawn);
    const auto placeOf = [&](Tile tile) { return frame.placeOf(puzzle.start().cellOf(tile)); };
    paintSketches(painter, frame, puzzle.goal(), explanation.parts, placeOf, [&](Tile tile) {
        const QRectF square = frame.square(placeOf(tile));
        const bool home = puzzle.start().cellOf(tile) == puzzle.goal().cellOf(tile);
        if (look.picture.isNull()) {
            paintNumberAgain(painter, square, tile, home);
        } else {
            paintNumberBadge(painter, square, tile, home);
        }
        paintPrice(painter, square, tile, puzzle.costs(), puzzle.shape());
    });
    return titleOf(look.drawn->heuristic) + ": h = " + toQt(sumText(explanation, 9, usersLanguage()));
}

} // namespace

Slides boardSlides(const Puzzle& puzzle, const Path& moves, const BoardLook& look) {
    constexpr std::size_t mostMoves = 300;
    const Shape shape = puzzle.shape();
    const int line = lineHeight() * 3 / 2;
    const QSize field = QSize(shape.cols(), shape.rows()).scaled(line * 18, line * 18, Qt::KeepAspectRatio);
    const int captions = (moves.empty() ? 0 : 1) + (look.drawn ? 1 : 0);
    const QSize size(captions > 0 ? line * 18 : field.width(), field.height() + line * captions);
    const auto paint = [=](QPainter& painter, std::size_t step) {
        const BoardFrame frame(shape, QRect(0, 0, size.width(), field.height()));
        const Board board = puzzle.start().after(std::span(moves).first(step));
        QStringList words{paintLook(painter, frame, puzzle.from(board), look)};
        if (step < moves.size()) {
            const QPointF from = frame.placeOf(*shape.source(board.blank(), moves[step]));
            const QPointF to = frame.placeOf(board.blank());
            paintArrow(painter, frame.square(from), frame.square(to), to - from);
            words << QObject::tr("Move %1 of %2: %3")
                         .arg(countText(step + 1), countText(moves.size()), moveText(board, moves[step]));
        } else if (step > 0) {
            words << QObject::tr("After %1").arg(pathText(puzzle, std::span(moves).first(step)));
        }
        painter.setPen(colors().text);
        // A long sum gets smaller type, with room to spare for a viewer that has a wider font.
        const QString caption = words.join('\n').trimmed();
        const double wanted = QFontMetricsF(fontOfSize(line * 0.66)).size(0, caption).width();
        painter.setFont(fontOfSize(line * 0.66 * std::min(1.0, 0.92 * size.width() / std::max(wanted, 1.0))));
        painter.drawText(QRect(0, field.height(), size.width(), line * captions + line / 3), Qt::AlignCenter,
                         caption);
    };
    return {size, std::min(moves.size(), mostMoves) + 1, paint,
            moves.size() > mostMoves ? QObject::tr("Its pages end at move %1.").arg(mostMoves) : QString()};
}

} // namespace slidestar::ui
