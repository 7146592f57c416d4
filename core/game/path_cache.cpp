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
            visit(move, board.after(move));
        }
    }
}

} // namespace

PathCache::PathCache(const Puzzle& puzzle)
    : goal_(puzzle.goal()), costs_(puzzle.costs()), boards_{{tilesOf(goal_), {.atMost = 0}}} {}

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
    forEachNeighbour(board, [&](Move move, const Board& next) {
        added.atMost = std::min(added.atMost, about(next).atMost + costs_.of(board, move));
    });

    // The new board may be a short cut for others. A breadth-first search from it finds them all.
    for (std::queue<Board> nearer({board}); !nearer.empty(); nearer.pop()) {
        const Cost here = about(nearer.front()).atMost;
        forEachNeighbour(nearer.front(), [&](Move move, const Board& next) {
            const Cost distance = here + costs_.of(next, opposite(move));
            const auto known = boards_.find(tilesOf(next));
            if (known != boards_.end() && distance < known->second.atMost) {
                known->second.atMost = distance;
                nearer.push(next);
            }
        });
    }
    return added;
}

void PathCache::learn(const Board& start, std::span<const Move> path, Cost lowerBound, bool searched) {
    constexpr std::size_t withinProof = 40; // moves that a brief search can often prove, on any shape
    Board board = start;
    for (std::size_t step = 0;; board = board.after(path[step++])) {
        Knowledge& known = add(board);
        known.atLeast = std::max(known.atLeast, lowerBound);
        known.searched = known.searched || (searched && (step == 0 || path.size() - step > withinProof));
        if (step == path.size()) {
            return;
        }
        lowerBound -= costs_.of(board, path[step]);
    }
}

void PathCache::retrace(const Game& game) {
    constexpr std::size_t farthest = 2000; // a pasted game can have a million moves
    learn(game.board(), reversed(game.played().last(std::min(farthest, game.played().size()))));
    learn(game.board(), game.undone().first(std::min(farthest, game.undone().size())));
}

std::optional<PathCache::Advice> PathCache::adviceFor(const Board& board) const {
    const Knowledge known = about(board);
    // Paths are not stored. The best move leads to a neighbour that is nearer by just what the move costs.
    for (const Move move : allMoves) {
        if (board.allows(move) && about(board.after(move)).atMost == known.atMost - costs_.of(board, move)) {
            return Advice{move, known.atMost, known.atMost <= known.atLeast || board.after(move) == goal_};
        }
    }
    return std::nullopt;
}

Path PathCache::pathFrom(Board board) const {
    Path path;
    while (const std::optional<Advice> advice = adviceFor(board)) {
        path.push_back(advice->next);
        board = board.after(advice->next);
    }
    return path;
}

bool PathCache::worthSearching(const Board& board) const {
    const std::optional<Advice> advice = adviceFor(board);
    return !about(board).searched && board != goal_ && !(advice && advice->proven);
}

} // namespace slidestar
