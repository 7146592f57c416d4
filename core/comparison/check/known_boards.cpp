#include "core/comparison/check/known_boards.h"

#include "core/puzzle/notation.h"
#include "core/search/shuffle/deep_shuffle.h"
#include "core/search/shuffle/shuffle.h"

namespace slidestar {

KnownBoards::KnownBoards(const Board& goal, Costs costs, const std::shared_ptr<TableStore>& tables,
                         const std::stop_token& stop)
    : shape_(goal.shape()), costs_(std::move(costs)) {
    if (shape_.cells() > maxEnumerableCells) {
        sample(goal, tables, stop);
        return;
    }
    table_ = tables->distances(goal, Deadline(stop));
    const std::shared_ptr<const DistanceTable> least = tables->distances(goal, Deadline(stop), costs_);
    distances_.resize(table_->boards().size());
    std::ranges::transform(table_->boards(), distances_.begin(),
                           [&](PackedBoard board) { return least->distance(board); });
}

void KnownBoards::sample(const Board& goal, const std::shared_ptr<TableStore>& tables,
                         const std::stop_token& stop) {
    constexpr int walks = 400;
    constexpr std::uint64_t workEach = 100'000;
    const int longestWalkTried = shape_.cells() <= 16 ? 100 : 50;
    Random random(1);
    std::vector<Path> paths; // from the goal outwards
    for (int walk = 0; walk < walks; ++walk) {
        const Board board = walkShuffle(goal, 1 + walk % longestWalkTried, random);
        if (const std::optional<Path> path = shortestWithin({board, goal, costs_}, workEach, tables, stop)) {
            paths.push_back(reversed(*path));
        }
    }
    sample_ = {goal};
    distances_ = {0};
    nearer_ = {0};
    std::map<std::string, std::size_t> indexOfBoard;
    std::vector<std::size_t> reached(paths.size(), 0);
    for (std::size_t step = 0; step < static_cast<std::size_t>(longestWalkTried); ++step) {
        for (std::size_t path = 0; path < paths.size(); ++path) {
            if (step >= paths[path].size()) {
                continue;
            }
            const Board board = sample_[reached[path]].after(paths[path][step]);
            const auto [entry, isNew] = indexOfBoard.emplace(toText(board), sample_.size());
            if (isNew) {
                sample_.push_back(board);
                distances_.push_back(distances_[reached[path]] +
                                     costs_.of(board, opposite(paths[path][step])));
                nearer_.push_back(reached[path]);
            }
            reached[path] = entry->second;
        }
    }
}

Cells KnownBoards::cells(std::size_t index, CellArray& room) const {
    if (!table_) {
        return sample_[index].cells();
    }
    table_->boards()[index].unpack(room);
    return std::span(room).first(shape_.cells());
}

Board KnownBoards::board(std::size_t index) const {
    CellArray room{};
    return {shape_, cells(index, room)};
}

void KnownBoards::forEachMove(const std::function<void(std::size_t, std::size_t, int)>& visit) const {
    if (!table_) {
        for (std::size_t index = 1; index < sample_.size(); ++index) {
            const Board& nearer = sample_[nearer_[index]];
            const Move away = runFrom(nearer, sample_[index].blank()).front();
            visit(nearer_[index], index, costs_.of(nearer, away));
            visit(index, nearer_[index], costs_.of(sample_[index], opposite(away)));
        }
        return;
    }
    const std::span<const PackedBoard> boards = table_->boards();
    std::vector<std::uint32_t> indexOfHash(boards.size());
    for (std::uint32_t index = 0; index < boards.size(); ++index) {
        indexOfHash[perfectHash(boards[index], shape_.cells())] = index;
    }
    const MoveTable moves(shape_);
    CellArray room{};
    for (std::size_t index = 0; index < boards.size(); ++index) {
        const Cells tiles = cells(index, room);
        const int blank = blankIn(tiles);
        for (const Move move : moves.legal(blank)) {
            const Slide slide = moves.slide(tiles, blank, move);
            visit(index, indexOfHash[perfectHash(boards[index].after(slide), shape_.cells())],
                  costs_.of(slide.tile, move));
        }
    }
}

} // namespace slidestar
