#pragma once

#include "ui/parts/board/board_view.h"

namespace slidestar::ui {

/// A board that is played by click, drag, the arrow keys and WASD. It only asks for moves; the game makes
/// them.
class PlayableBoard : public BoardView {
    Q_OBJECT

public:
    explicit PlayableBoard(const Puzzle& puzzle);

    void setArrowsMoveBlank(bool blank) { arrowsMoveBlank_ = blank; }
    /// The blank then follows the pointer, until the board is solved.
    void setHoverSlides(bool slides) { hoverSlides_ = slides; }

signals:
    void slid(const slidestar::Path& moves);
    void coverClicked();

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    struct Grip {
        /// The grip is void once the board is another.
        Board board;
        int cell;
        QPointF start;
        /// How far the run has been dragged towards the blank, in cells; nothing for a click.
        std::optional<double> dragged = {};
    };

    void sweepTo(QPointF point);

    std::optional<Grip> grip_;
    bool hoverSlides_ = false;
    /// Where the pointer was last seen, while it is on the board.
    std::optional<QPointF> swept_;
    bool arrowsMoveBlank_ = false;
};

/// A board on which any two cells are exchanged by dragging one onto the other.
class EditableBoard : public BoardView {
    Q_OBJECT

public:
    using BoardView::BoardView;

signals:
    void edited(const slidestar::Board& board);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    QPointF start_;
};

} // namespace slidestar::ui
