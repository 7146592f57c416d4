#pragma once

#include "core/puzzle/geometry.h"

namespace slidestar {

/// The rectangle of a board that is still unsolved. It shrinks a row or a column at a time, always keeping
/// the blank's goal cell, until at most 3x3 is left.
class Region {
public:
    explicit Region(const Board& goal);

    [[nodiscard]] bool contains(int cell) const;
    [[nodiscard]] int cells() const { return rows() * cols(); }
    [[nodiscard]] bool isSmallest() const { return rows() <= 3 && cols() <= 3; }

    [[nodiscard]] bool holdsAllUnsolved(const Board& board, const Board& goal) const;

    /// The cells of the line to solve next, in order along it, and the region that is left after that.
    [[nodiscard]] std::vector<int> nextLine() const;
    [[nodiscard]] Region withoutNextLine() const;

    /// The region as a puzzle of its own, with its tiles renamed unless it is the whole board. Every tile
    /// outside it must be home.
    [[nodiscard]] Puzzle cutOut(const Board& board, const Board& goal) const;

private:
    [[nodiscard]] int rows() const { return bottom_ - top_ + 1; }
    [[nodiscard]] int cols() const { return right_ - left_ + 1; }

    Shape shape_;
    int blankHome_;
    int top_ = 0;
    int bottom_;
    int left_ = 0;
    int right_;
};

} // namespace slidestar
