#pragma once

#include "core/heuristics/patterns/table_store.h"

namespace slidestar {

/// Boards whose true distance to a goal is known, by rising number of moves: all of them up to 10 cells, and
/// above that a fixed sample, made of the boards along proven cheapest paths.
class KnownBoards {
public:
    /// Throws Interrupted.
    KnownBoards(const Board& goal, Costs costs, const std::shared_ptr<TableStore>& tables,
                const std::stop_token& stop);

    [[nodiscard]] bool exhaustive() const { return table_ != nullptr; }
    [[nodiscard]] std::size_t size() const { return distances_.size(); }
    [[nodiscard]] int distance(std::size_t index) const { return distances_[index]; }

    /// The board's tiles, which may be placed in `room`.
    [[nodiscard]] Cells cells(std::size_t index, CellArray& room) const;
    [[nodiscard]] Board board(std::size_t index) const;

    /// Calls `visit(index, neighbour, cost)` for pairs that are one move apart, in both directions.
    void forEachMove(const std::function<void(std::size_t, std::size_t, int)>& visit) const;

private:
    void sample(const Board& goal, const std::shared_ptr<TableStore>& tables, const std::stop_token& stop);

    Shape shape_;
    Costs costs_;
    std::vector<int> distances_;
    std::shared_ptr<const DistanceTable> table_;
    std::vector<Board> sample_;
    /// For each board of the sample, the next one on its way to the goal.
    std::vector<std::size_t> nearer_;
};

} // namespace slidestar
