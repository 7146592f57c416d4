#pragma once

#include "core/heuristics/patterns/distance_table.h"

namespace slidestar {

/// The cost of the cheapest solution of every board that can reach a goal. For shapes of up to
/// maxEnumerableCells.
class CostTable {
public:
    /// By Dijkstra's algorithm, backwards from the goal. Throws Interrupted.
    CostTable(const Board& goal, const Costs& costs, const Deadline& deadline);
    /// For the ordinary puzzle.
    explicit CostTable(const DistanceTable& distances)
        : cells_(distances.shape().cells()),
          costs_(distances.byNumber().begin(), distances.byNumber().end()) {}

    /// `board` must be able to reach the goal.
    [[nodiscard]] int cost(PackedBoard board) const { return costs_[perfectHash(board, cells_)]; }
    /// Every cost, by the boards' perfectHash().
    [[nodiscard]] std::span<const int> byNumber() const { return costs_; }
    [[nodiscard]] std::size_t bytes() const { return costs_.size() * sizeof(int); }

private:
    int cells_;
    std::vector<int> costs_;
};

} // namespace slidestar
