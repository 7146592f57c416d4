#include "core/heuristics/patterns/distance_table.h"

namespace slidestar {

DistanceTable::DistanceTable(const Board& goal, const Deadline& deadline) : shape_(goal.shape()) {
    constexpr std::uint8_t unreached = 0xFF;
    const int cells = shape_.cells();
    const MoveTable moves(shape_);
    distances_.assign(solvableBoardCount(cells), unreached);
    boards_.reserve(distances_.size());
    const auto reach = [&](PackedBoard board, std::size_t distance) {
        if (std::uint8_t& known = distances_[perfectHash(board, cells)]; known == unreached) {
            known = static_cast<std::uint8_t>(distance);
            boards_.push_back(board);
        }
    };

    reach(PackedBoard(goal.cells()), 0);
    layerStarts_.push_back(0);
    while (layerStarts_.back() < boards_.size()) {
        deadline.throwIfPassed();
        const std::size_t begin = layerStarts_.back();
        layerStarts_.push_back(boards_.size());
        for (std::size_t index = begin; index < layerStarts_.back(); ++index) {
            const PackedBoard board = boards_[index];
            const std::uint8_t blank = board.blank();
            for (const Move move : moves.legal(blank)) {
                const auto from = static_cast<std::uint8_t>(moves.source(blank, move));
                reach(board.after({board.at(from), from, blank}), layerStarts_.size() - 1);
            }
        }
    }
}

Board DistanceTable::unpack(PackedBoard board) const {
    CellArray cells{};
    board.unpack(cells);
    return {shape_, std::span(cells).first(shape_.cells())};
}

} // namespace slidestar
