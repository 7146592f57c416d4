#include "ui/parts/board/board_input.h"

#include <QApplication>
#include <QKeyEvent>

namespace slidestar::ui {

PlayableBoard::PlayableBoard(const Puzzle& puzzle) : BoardView(puzzle) {
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
}

void PlayableBoard::keyPressEvent(QKeyEvent* event) {
    constexpr std::array keys{Qt::Key_Up, Qt::Key_Down, Qt::Key_Left, Qt::Key_Right, // as in allMoves
                              Qt::Key_W,  Qt::Key_S,    Qt::Key_A,    Qt::Key_D};
    const auto key = std::ranges::find(keys, event->key());
    if (key == keys.end() || event->modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier)) {
        event->ignore();
        return;
    }
    const Move move = allMoves[(key - keys.begin()) % allMoves.size()];
    emit slid({arrowsMoveBlank_ ? opposite(move) : move});
}

void PlayableBoard::mousePressEvent(QMouseEvent* event) {
    const std::optional<int> cell = frame().cellAt(event->position());
    if (event->button() != Qt::LeftButton || !cell) {
        return;
    }
    if (covered()) {
        emit coverClicked();
    } else if (!runFrom(board(), *cell).empty()) {
        grip_ = {board(), *cell, event->position()};
    }
}

/// A fast pointer is seen only here and there, so every cell on the line between counts as entered.
void PlayableBoard::sweepTo(QPointF point) {
    const QLineF line(std::exchange(swept_, point).value_or(point), point);
    const int steps = std::max(1, qCeil(line.length()));
    const auto enter = [this](std::optional<int> cell) {
        if (const Path run = cell ? runFrom(board(), *cell) : Path();
            !run.empty() && !covered() && board() != goal()) {
            emit slid(run);
        }
    };
    for (int step = 1; step <= steps; ++step) {
        const QPointF before = line.pointAt((step - 1.0) / steps);
        const QPointF now = line.pointAt(static_cast<double>(step) / steps);
        // Through a corner, it goes sideways first.
        const std::array cells{frame().cellAt(before), frame().cellAt({now.x(), before.y()}),
                               frame().cellAt(now)};
        if (cells[1] != cells[0]) {
            enter(cells[1]);
        }
        if (cells[2] != cells[1] || line.isNull()) {
            enter(cells[2]);
        }
    }
}

void PlayableBoard::leaveEvent(QEvent* /*event*/) {
    if (const QPointF beyond = mapFromGlobal(QCursor::pos());
        hoverSlides_ && swept_ && !QRectF(rect()).contains(beyond)) {
        sweepTo(beyond);
    }
    swept_.reset();
}

void PlayableBoard::mouseMoveEvent(QMouseEvent* event) {
    if (hoverSlides_ && !grip_) {
        sweepTo(event->position());
    }
    if (!grip_ || grip_->board != board()) {
        const std::optional<int> cell = frame().cellAt(event->position());
        setCursor(cell && !runFrom(board(), *cell).empty() ? Qt::PointingHandCursor : Qt::ArrowCursor);
        return;
    }
    const QPointF travel = event->position() - grip_->start;
    if (!grip_->dragged && travel.manhattanLength() < QApplication::startDragDistance()) {
        return;
    }
    const Path run = runFrom(board(), grip_->cell);
    std::vector<Tile> tiles;
    for (int cell = board().blank(); cell != grip_->cell;) {
        cell = *board().shape().source(cell, run.front());
        tiles.push_back(board().at(cell));
    }
    const QPointF along =
        (frame().placeOf(board().blank()) - frame().placeOf(grip_->cell)) / static_cast<double>(run.size());
    grip_->dragged = std::clamp(QPointF::dotProduct(travel, along) / frame().pitch(), 0.0, 1.0);
    hold(tiles, along * *grip_->dragged);
}

void PlayableBoard::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || !grip_) {
        return;
    }
    const Grip grip = *std::exchange(grip_, std::nullopt);
    letGo();
    // A hurried click often travels a little, so only a clear drag that ends short is taken back.
    const bool click = (event->position() - grip.start).manhattanLength() < frame().pitch() * 0.2;
    if (grip.board == board() && (click || grip.dragged > 0.15)) {
        emit slid(runFrom(board(), grip.cell));
    }
}

void EditableBoard::mousePressEvent(QMouseEvent* event) {
    start_ = event->position();
}

void EditableBoard::mouseMoveEvent(QMouseEvent* event) {
    if (const std::optional<int> cell = frame().cellAt(start_)) {
        hold({board().at(*cell)}, (event->position() - start_) / frame().pitch());
    }
}

void EditableBoard::mouseReleaseEvent(QMouseEvent* event) {
    const std::optional<int> from = frame().cellAt(start_);
    const std::optional<int> to = frame().cellAt(event->position());
    letGo();
    if (from && to && from != to) {
        emit edited(board().swapped(*from, *to));
    }
}

} // namespace slidestar::ui
