#include "core/heuristics/patterns/cost_table.h"

#include <limits>
#include <map>

namespace slidestar {

CostTable::CostTable(const Board& goal, const Costs& costs, const Deadline& deadline)
    : cells_(goal.shape().cells()), costs_(solvableBoardCount(cells_), std::numeric_limits<int>::max()) {
    const MoveTable moves(goal.shape());
    std::map<int, std::vector<PackedBoard>> open; // by cost
    const auto reach = [&](PackedBoard board, int cost) {
        if (int& known = costs_[perfectHash(board, cells_)]; cost < known) {
            known = cost;
            open[cost].push_back(board);
        }
    };

    reach(PackedBoard(goal.cells()), 0);
    for (; !open.empty(); open.erase(open.begin())) {
        deadline.throwIfPassed();
        const auto& [least, boards] = *open.begin();
        for (const PackedBoard board : boards) {
            if (cost(board) < least) {
                continue; // it was reached again, more cheaply
            }
            const std::uint8_t blank = board.blank();
            for (const Move move : moves.legal(blank)) {
                const auto from = static_cast<std::uint8_t>(moves.source(blank, move));
                // A solution slides the tile the other way.
                reach(board.after({board.at(from), from, blank}),
                      least + costs.of(board.at(from), opposite(move)));
            }
        }
    }
}

} // namespace slidestar
