#include "core/game/path_cache.h"

#include "core/puzzle/geometry.h"

#include <algorithm>
#include <queue>

namespace slidestar {

namespace {

std::string tilesOf(const Board& board) {
    return {board.cells().begin(), board.cells().end()};
}

template <class Visit>
void forEachNeighbour(const Board& board, Visit visit) {
    for (const Move move : allMoves) {
        if (board.allows(move)) {
            visit(board.after(move));
        }
    }
}

} // namespace

PathCache::PathCache(const Board& goal) : goal_(goal), boards_{{tilesOf(goal), {.atMost = 0}}} {}

PathCache::Knowledge PathCache::about(const Board& board) const {
    const auto found = boards_.find(tilesOf(board));
    return found == boards_.end() ? Knowledge() : found->second;
}

PathCache::Knowledge& PathCache::add(const Board& board) {
    const auto [place, isNew] = boards_.try_emplace(tilesOf(board));
    Knowledge& added = place->second;
    if (!isNew) {
        return added;
    }
    forEachNeighbour(
        board, [&](const Board& next) { added.atMost = std::min(added.atMost, about(next).atMost + 1); });

    // The new board may be a short cut for others. A breadth-first search from it finds them all.
    for (std::queue<Board> nearer({board}); !nearer.empty(); nearer.pop()) {
        const int distance = about(nearer.front()).atMost + 1;
        forEachNeighbour(nearer.front(), [&](const Board& next) {
            const auto known = boards_.find(tilesOf(next));
            if (known != boards_.end() && distance < known->second.atMost) {
                known->second.atMost = distance;
                nearer.push(next);
            }
        });
    }
    return added;
}

void PathCache::learn(const Board& start, std::span<const Move> path, int lowerBound, bool searched) {
    constexpr std::size_t withinProof = 40; // moves that a brief search can often prove, on any shape
    Board board = start;
    for (std::size_t step = 0;; board = board.after(path[step++])) {
        Knowledge& known = add(board);
        known.atLeast = std::max(known.atLeast, lowerBound - static_cast<int>(step));
        known.searched = known.searched || (searched && (step == 0 || path.size() - step > withinProof));
        if (step == path.size()) {
            return;
        }
    }
}

void PathCache::retrace(const Game& game) {
    constexpr std::size_t farthest = 2000; // a pasted game can have a million moves
    learn(game.board(), reversed(game.played().last(std::min(farthest, game.played().size()))));
    learn(game.board(), game.undone().first(std::min(farthest, game.undone().size())));
}

std::optional<PathCache::Advice> PathCache::adviceFor(const Board& board) const {
    const Knowledge known = about(board);
    for (const Move move : allMoves) {
        if (board.allows(move) && about(board.after(move)).atMost == known.atMost - 1) {
            return Advice{move, known.atMost, known.atMost <= std::max(1, known.atLeast)};
        }
    }
    return std::nullopt;
}

Path PathCache::pathFrom(Board board) const {
    Path way;
    while (const std::optional<Advice> advice = adviceFor(board)) {
        way.push_back(advice->next);
        board = board.after(advice->next);
    }
    return way;
}

bool PathCache::worthSearching(const Board& board) const {
    const Knowledge known = about(board);
    return !known.searched && known.atMost > std::max(1, known.atLeast);
}

} // namespace slidestar
