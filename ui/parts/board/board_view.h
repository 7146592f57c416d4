#pragma once

#include "core/game/board_marks.h"
#include "core/heuristics/part.h"
#include "ui/parts/board/tile_art.h"

#include <QElapsedTimer>
#include <QVariantAnimation>
#include <QWidget>

#include <map>

namespace slidestar::ui {

/// Shows a board and animates its changes. The model always moves first, and the tiles catch up.
class BoardView : public QWidget {
    Q_OBJECT

public:
    explicit BoardView(Puzzle puzzle);

    [[nodiscard]] const Puzzle& puzzle() const { return puzzle_; }
    [[nodiscard]] const Board& board() const { return puzzle_.start(); }
    [[nodiscard]] const Board& goal() const { return puzzle_.goal(); }
    [[nodiscard]] QRect cellRect(int cell) const;

    /// Tiles glide to their new cells from wherever they are.
    void slideTo(const Puzzle& puzzle);
    void jumpTo(const Puzzle& puzzle);

    /// A null image brings the numbers back.
    void setPicture(const QImage& picture, bool withNumbers);
    void setReducedMotion(bool reduced) { reducedMotion_ = reduced; }
    /// By the goal's cells: a number for the colour of each tile. With none, all have the same.
    void setColorGroups(const std::vector<int>& groups);
    /// For a goal: a solved picture does not close up.
    void keepBlank() { keepsBlank_ = true; }
    /// Among pictures, the tiles that are marked get their numbers.
    void setMarks(const BoardMarks& marks);
    [[nodiscard]] const BoardMarks& marks() const { return marks_; }
    /// Drawn over the tiles until the goal changes. Pointing at a tile singles out its parts, and tells why.
    void setParts(std::vector<HeuristicPart> parts);
    [[nodiscard]] const std::vector<HeuristicPart>& parts() const { return parts_; }
    /// Hides the tiles behind a text; an empty one shows them again.
    void setCover(const QString& text);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void changeEvent(QEvent* event) override;

    [[nodiscard]] BoardFrame frame() const { return {board().shape(), rect()}; }
    [[nodiscard]] bool covered() const { return !cover_.isEmpty(); }

    /// Holds these tiles away from their cells, by an offset in cells, until letGo().
    void hold(const std::vector<Tile>& tiles, QPointF offset);
    void letGo();

private:
    /// The look of each tile at the current size, drawn once.
    struct Sprites {
        double pitch = 0;
        double ratio = 0;
        /// Cropped and scaled to the cells.
        QImage picture = {};
        /// By the goal's cells: the pieces that need their numbers to be told apart.
        std::vector<bool> lookAlikes = {};
        std::map<std::pair<Tile, bool>, QPixmap> tiles = {};
    };

    [[nodiscard]] QPointF placeNow(int cell) const;
    [[nodiscard]] Tile tilePointedAt() const { return pointedAt_ ? board().at(*pointedAt_) : 0; }
    [[nodiscard]] QString partsTip() const;
    void glideFromHere();
    void prepareSprites();
    [[nodiscard]] QColor tintOf(Tile tile) const;
    /// Whether its piece of the picture shows its number.
    [[nodiscard]] bool hasBadge(Tile tile) const;
    void repaintNumber(QPainter& painter, Tile tile) const;
    [[nodiscard]] const QPixmap& sprite(int cell);
    void paintTiles(QPainter& painter);
    void paintMarks(QPainter& painter) const;

    Puzzle puzzle_;
    QImage picture_;
    bool numbersOverPicture_ = false;
    bool reducedMotion_ = false;
    bool keepsBlank_ = false;
    std::vector<int> colorGroups_;
    BoardMarks marks_;
    std::vector<HeuristicPart> parts_;
    /// The cell under the pointer.
    std::optional<int> pointedAt_;
    QString cover_;
    Sprites sprites_;

    /// By tile: where its glide began.
    std::array<QPointF, maxCells> origins_;
    QVariantAnimation glide_;
    QElapsedTimer sinceSlide_;
    QVariantAnimation flourish_;
    std::vector<Tile> held_;
    QPointF heldOffset_;
};

} // namespace slidestar::ui
