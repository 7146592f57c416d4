#pragma once

#include "core/puzzle/costs.h"
#include "core/puzzle/packing.h"
#include "core/system/deadline.h"

namespace slidestar {

/// The true distance to a goal from every board that can reach it: the fewest moves, or with costs the least
/// cost. For shapes of up to maxEnumerableCells.
class DistanceTable {
public:
    /// Throws Interrupted.
    DistanceTable(const Board& goal, const Costs& costs, const Deadline& deadline);

    [[nodiscard]] Shape shape() const { return shape_; }

    /// `board` must be able to reach the goal.
    [[nodiscard]] int distance(PackedBoard board) const {
        return distances_[perfectHash(board, shape_.cells())];
    }

    /// Every distance, by the boards' perfectHash().
    [[nodiscard]] std::span<const int> byNumber() const { return distances_; }
    [[nodiscard]] int longest() const { return distance(boards_.back()); }

    /// All boards, nearest first; and those at one distance.
    [[nodiscard]] std::span<const PackedBoard> boards() const { return boards_; }
    [[nodiscard]] std::span<const PackedBoard> boardsAt(int wanted) const;

    [[nodiscard]] Board unpack(PackedBoard board) const;
    [[nodiscard]] std::size_t bytes() const { return boards_.size() * (sizeof(PackedBoard) + sizeof(int)); }

private:
    Shape shape_;
    std::vector<int> distances_;
    std::vector<PackedBoard> boards_;
};

} // namespace slidestar
