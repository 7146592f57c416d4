#include "core/search/best_first/best_first.h"

namespace slidestar::algorithm {

/// Depth-first graph search is the best-first loop with a stack for its frontier. Unlike its neighbours in
/// this folder it remembers every state, which is what keeps it from going round in circles.
extern constexpr AlgorithmInfo depthFirst{
    .algorithm = Algorithm::DepthFirst,
    .name = "dfs",
    .title = translatable("Depth-first"),
    .usesHeuristic = false,
    .openList = OpenList::Stack,
    .proves = Proves::Nothing,
    .formula = "g",
    .f = [](int g, double /*h*/, double /*weight*/) -> double { return g; },
    .search = searchBestFirst,
    .goesByMoves = true,
};

} // namespace slidestar::algorithm
