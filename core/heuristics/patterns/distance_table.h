#pragma once

#include "core/puzzle/packing.h"
#include "core/system/deadline.h"

namespace slidestar {

/// The true distance to a goal from every board that can reach it, by breadth-first search.
/// For shapes of up to maxEnumerableCells.
class DistanceTable {
public:
    /// Throws Interrupted.
    DistanceTable(const Board& goal, const Deadline& deadline);

    [[nodiscard]] Shape shape() const { return shape_; }

    /// `board` must be able to reach the goal.
    [[nodiscard]] int distance(PackedBoard board) const {
        return distances_[perfectHash(board, shape_.cells())];
    }

    /// Every distance, by the boards' perfectHash().
    [[nodiscard]] std::span<const std::uint8_t> byNumber() const { return distances_; }
    [[nodiscard]] int longest() const { return static_cast<int>(layerStarts_.size()) - 2; }

    /// All boards, nearest first; and those at one distance.
    [[nodiscard]] std::span<const PackedBoard> boards() const { return boards_; }
    [[nodiscard]] std::span<const PackedBoard> boardsAt(int distance) const {
        return boards().subspan(layerStarts_[distance], layerStarts_[distance + 1] - layerStarts_[distance]);
    }

    [[nodiscard]] Board unpack(PackedBoard board) const;
    [[nodiscard]] std::size_t bytes() const { return boards_.size() * (sizeof(PackedBoard) + 1); }

private:
    Shape shape_;
    std::vector<std::uint8_t> distances_;
    std::vector<PackedBoard> boards_;
    std::vector<std::size_t> layerStarts_;
};

} // namespace slidestar
