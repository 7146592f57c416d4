#include "core/search/anytime/exact_ending.h"

#include "core/search/by_hand/region.h"

namespace slidestar {

Path withExactEnding(SearchContext& context, Path solution) {
    constexpr int largestRegion = 16;
    constexpr std::ptrdiff_t longestEnding = 50;
    constexpr double mostSeconds = 0.1;

    const Board& goal = context.puzzle.goal();
    Region region(goal);
    while (region.cells() > largestRegion) {
        region = region.withoutLine(region.rows() >= region.cols());
    }
    auto ending = solution.end() - std::min(longestEnding, std::ssize(solution));
    Board board = context.puzzle.start().after({solution.begin(), ending});
    for (; !region.holdsAllUnsolved(board, goal); ++ending) {
        board = board.after(*ending);
    }
    const Puzzle rest = region.cutOut(board, goal);
    const auto length = static_cast<int>(solution.end() - ending);
    if (length <= manhattanDistance(rest)) {
        return solution;
    }

    context.progress.setUp([&] {
        const TableWork work = context.heuristic.tableWork();
        return context.tables().patterns(patternsOf(rest.goal(), TableSize::Small), TableSize::Small, work);
    });
    const Method method{.algorithm = Algorithm::Ida,
                        .threads = 1,
                        .tableSize = TableSize::Small,
                        .tables = context.method.tables};
    const Limits limits{.seconds =
                            std::clamp(context.deadline.remaining().value_or(mostSeconds), 0.0, mostSeconds),
                        .depth = length - 1};
    if (const Result exact = solve(rest, method, limits, context.deadline.stopToken()); exact.solved()) {
        solution.erase(ending, solution.end());
        appendMoves(solution, exact.moves);
    }
    return solution;
}

} // namespace slidestar
