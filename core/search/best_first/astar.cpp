#include "core/search/best_first/best_first.h"

namespace slidestar::algorithm {

/// A* is best-first search on f = g + h: the cost of the moves so far, plus the estimate for those left.
/// If h is never too high, no path through a waiting state can cost less than its f, so the first goal taken
/// has a cheapest path. The loop is in best_first.cpp.
extern constexpr AlgorithmInfo aStar{
    .algorithm = Algorithm::AStar,
    .name = "astar",
    .title = translatable("A*"),
    .usesHeuristic = true,
    .openList = OpenList::ByPriority,
    .proves = Proves::Shortest,
    .formula = "g + h",
    .f = [](int g, double h, double /*weight*/) { return g + h; },
    .search = searchBestFirst,
    .fIsGPlusH = true,
};

} // namespace slidestar::algorithm
