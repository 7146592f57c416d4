#include "core/search/depth_first/plain_walk.h"

namespace slidestar {

namespace {

/// States at the limit are tested but not expanded.
template <class Walk>
void depthLimitedSearch(Walk& walk, const typename Walk::Node& node, int limit) {
    if (walk.endsAtGoal(node) || node.depth == limit) {
        return;
    }
    const MoveSet moves = walk.expand(node);
    for (const Move move : walk.order()) {
        if (!moves.contains(move)) {
            continue;
        }
        const auto child = walk.child(node, move);
        depthLimitedSearch(walk, walk.enter(node, child), limit);
        walk.leave(child);
        if (walk.over()) {
            return;
        }
    }
}

/// After Russell and Norvig's figure 3.12: depth-first search to depth 0, then 1, and so on. The first
/// solution that it meets has the fewest moves, and it keeps only one path.
constexpr auto iterativeDeepeningSearch = [](const SearchContext& context, auto& walk, int& bound) {
    for (int limit = 0; limit <= context.depthLimit && !walk.over(); ++limit) {
        bound = limit;
        context.reportIteration(limit);
        depthLimitedSearch(walk, walk.start(), limit);
    }
};

} // namespace

namespace algorithm {

extern constexpr AlgorithmInfo iterativeDeepening{
    .algorithm = Algorithm::IterativeDeepening,
    .name = "ids",
    .title = translatable("Iterative deepening"),
    .usesHeuristic = false,
    .openList = OpenList::None,
    .proves = Proves::Shortest,
    .formula = "g",
    .f = [](int g, double /*h*/, double /*weight*/) -> double { return g; },
    .search = [](SearchContext& context) { return searchByWalking(context, iterativeDeepeningSearch); },
    .goesByMoves = true,
};

} // namespace algorithm

} // namespace slidestar
