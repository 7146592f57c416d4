#include "core/game/review.h"

#include "core/game/path_cache.h"
#include "core/system/deadline.h"

#include <algorithm>

namespace slidestar {

std::vector<std::size_t> Review::wasted() const {
    std::vector<std::size_t> found;
    for (std::size_t move = 0; move < moves.size(); ++move) {
        // Only the distance after the move needs proof. If the one before is too high, the loss is greater.
        if (points[move + 1].proven && lossAt(move) > 0) {
            found.push_back(move);
        }
    }
    return found;
}

bool Review::proven() const {
    return std::ranges::all_of(points, &Point::proven);
}

Review reviewGame(const Puzzle& puzzle, const Path& moves, const std::shared_ptr<TableStore>& tables,
                  double seconds, const std::stop_token& stop, const std::function<void(double)>& progress) {
    std::vector<Board> boards{puzzle.start()};
    boards.reserve(moves.size() + 1);
    for (const Move move : moves) {
        boards.push_back(boards.back().after(move));
    }
    PathCache paths(puzzle);
    paths.learn(puzzle.start(), moves);

    // The boards are searched from the end, where proofs are cheap and leave time for the others. A search
    // that uses up its time adds that to `owed`, and the next boards are passed over until their shares of
    // the time have paid it back. So the boards that get no search are spread over the game.
    constexpr double leastSeconds = 0.1;
    const Stopwatch watch;
    double owed = 0;
    for (std::size_t left = boards.size(); left > 0 && !stop.stop_requested(); --left) {
        const Board& board = boards[left - 1];
        const double share = std::max(0.0, seconds - watch.seconds()) / static_cast<double>(left);
        const double allowed = std::max(leastSeconds, std::min(4 * share, seconds / 10));
        if (paths.worthSearching(board) && owed <= share && share > 0) {
            const Stopwatch one;
            const Result result = solve(puzzle.from(board), {.tables = tables}, {.seconds = allowed}, stop);
            paths.learn(board, result.moves, result.lowerBound.value_or(0));
            owed += one.seconds() > allowed * 0.9 ? one.seconds() : 0;
        }
        owed = std::max(0.0, owed - share);
        if (progress && left % (1 + boards.size() / 50) == 0) {
            progress(1 - static_cast<double>(left) / static_cast<double>(boards.size()));
        }
    }

    Review review{puzzle, moves};
    review.points.reserve(boards.size());
    for (const Board& board : boards) {
        const std::optional<PathCache::Advice> advice = paths.adviceFor(board);
        review.points.push_back(advice ? Review::Point{advice->distance, advice->proven, advice->next}
                                       : Review::Point{0, true, {}});
    }
    for (std::size_t move = 0; move < moves.size(); ++move) {
        review.points[move].cost = puzzle.costs().of(boards[move], moves[move]);
    }
    return review;
}

} // namespace slidestar
