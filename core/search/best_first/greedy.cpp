#include "core/search/best_first/best_first.h"

namespace slidestar::algorithm {

/// Best-first search on h alone: whatever looks nearest to the goal, however long the way to it was.
extern constexpr AlgorithmInfo greedy{
    .algorithm = Algorithm::Greedy,
    .name = "greedy",
    .title = translatable("Greedy best-first"),
    .usesHeuristic = true,
    .openList = OpenList::ByPriority,
    .proves = Proves::Nothing,
    .formula = "h",
    .f = [](int /*g*/, double h, double /*weight*/) { return h; },
    .search = searchBestFirst,
    .tiesToSmallerG = true,
};

} // namespace slidestar::algorithm
