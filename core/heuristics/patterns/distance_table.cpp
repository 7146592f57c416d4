#include "core/heuristics/patterns/distance_table.h"

#include <limits>
#include <map>

namespace slidestar {

/// By Dijkstra's algorithm, backwards from the goal. Where every move costs 1, that is breadth-first search:
/// the first path to a board is a shortest, so the board can join the list at once.
DistanceTable::DistanceTable(const Board& goal, const Costs& costs, const Deadline& deadline)
    : shape_(goal.shape()), distances_(solvableBoardCount(shape_.cells()), std::numeric_limits<int>::max()) {
    const int cells = shape_.cells();
    const bool priced = costs.given();
    const MoveTable moves(shape_);
    std::map<int, std::vector<PackedBoard>> open; // by cost
    const auto reach = [&](PackedBoard board, std::uint32_t number, int cost) {
        if (int& known = distances_[number]; cost < known) {
            known = cost;
            (priced ? open[cost] : boards_).push_back(board);
        }
    };

    boards_.reserve(distances_.size());
    reach(PackedBoard(goal.cells()), perfectHash(PackedBoard(goal.cells()), cells), 0);
    for (std::size_t next = 0; next < boards_.size() || !open.empty();) {
        deadline.throwIfPassed();
        if (priced) {
            const auto cheapest = open.extract(open.begin());
            std::ranges::copy_if(cheapest.mapped(), std::back_inserter(boards_), [&](PackedBoard board) {
                return distance(board) == cheapest.key(); // else it was reached again, more cheaply
            });
        }
        const int least = longest();
        for (const std::size_t end = boards_.size(); next < end; ++next) {
            const PackedBoard board = boards_[next];
            const std::uint8_t blank = board.blank();
            const std::uint32_t number = perfectHash(board, cells);
            for (const Move move : moves.legal(blank)) {
                const auto from = static_cast<std::uint8_t>(moves.source(blank, move));
                const PackedBoard neighbour = board.after({board.at(from), from, blank});
                // A move along a row keeps the tiles' order, so only the blank's part of the number changes.
                const bool alongRow = move == Move::Left || move == Move::Right;
                // A solution slides the tile the other way.
                reach(neighbour, alongRow ? number + from - blank : perfectHash(neighbour, cells),
                      least + (priced ? costs.of(board.at(from), opposite(move)) : 1));
            }
        }
    }
}

std::span<const PackedBoard> DistanceTable::boardsAt(int wanted) const {
    const auto found =
        std::ranges::equal_range(boards_, wanted, {}, [this](PackedBoard board) { return distance(board); });
    return {found.begin(), found.end()};
}

Board DistanceTable::unpack(PackedBoard board) const {
    CellArray cells{};
    board.unpack(cells);
    return {shape_, std::span(cells).first(shape_.cells())};
}

} // namespace slidestar
