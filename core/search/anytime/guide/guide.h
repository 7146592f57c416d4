#pragma once

#include "core/heuristics/linear_conflict.h"

namespace slidestar {

/// Tells a beam which boards are nearest to the goal. It may guess too high, so it proves nothing.
class Guide {
public:
    /// What one move is worth in the guide's values.
    static constexpr int move = 256;

    explicit Guide(const Board& goal)
        : conflicts_(goal),
          squares_(goal, [](int rows, int cols) -> double { return rows * rows + cols * cols; }) {}

    /// Manhattan distance with linear conflicts, which is admissible.
    [[nodiscard]] int bound(Cells cells) const { return static_cast<int>(conflicts_.estimate(cells).value); }

    /// Stands on one board at a time, and values its children.
    class Reader {
    public:
        Reader(const Guide& guide, const Board& board) : guide_(&guide) { moveTo(board.cells()); }

        void moveTo(Cells cells) {
            cells_ = toCellArray(cells);
            squares_ = guide_->squares_.estimate(cells).value;
        }
        [[nodiscard]] int boundAfter(Slide slide, int boundHere) const {
            CellArray after = cells_;
            slide.applyTo(after);
            return static_cast<int>(
                guide_->conflicts_.afterSlide(after, slide, {static_cast<double>(boundHere)}).value);
        }
        /// Far tiles cost more than in proportion, as a tile that is left behind is dear to fetch.
        [[nodiscard]] int valueAfter(Slide slide, int boundThere) const {
            return move * boundThere +
                   static_cast<int>(0.45 * move * (squares_ + guide_->squares_.change(slide)));
        }

    private:
        const Guide* guide_;
        CellArray cells_{};
        double squares_ = 0;
    };

private:
    LinearConflict conflicts_;
    TileSum squares_;
};

} // namespace slidestar
