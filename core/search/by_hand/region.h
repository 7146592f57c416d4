#pragma once

#include "core/puzzle/geometry.h"

namespace slidestar {

/// The rectangle of a board that is still unsolved. It shrinks a row or a column at a time, always keeping
/// the blank's goal cell.
class Region {
public:
    explicit Region(const Board& goal);

    [[nodiscard]] bool contains(int cell) const;
    [[nodiscard]] int rows() const { return bottom_ - top_ + 1; }
    [[nodiscard]] int cols() const { return right_ - left_ + 1; }
    [[nodiscard]] int cells() const { return rows() * cols(); }

    [[nodiscard]] bool holdsAllUnsolved(const Board& board, const Board& goal) const;

    /// What is left without the outer row, or column, that is farther from the blank's goal.
    [[nodiscard]] Region withoutLine(bool row) const;
    /// Its cells that are not in `rest`, in order.
    [[nodiscard]] std::vector<int> cellsOutside(const Region& rest) const;

    /// The region as a puzzle of its own, with its tiles renamed unless it is the whole board. Every tile
    /// outside it must be home.
    [[nodiscard]] Puzzle cutOut(const Board& board, const Board& goal) const;

private:
    Shape shape_;
    int blankHome_;
    int top_ = 0;
    int bottom_;
    int left_ = 0;
    int right_;
};

} // namespace slidestar
