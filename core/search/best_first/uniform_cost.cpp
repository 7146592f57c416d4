#include "core/search/best_first/best_first.h"

namespace slidestar::algorithm {

/// Best-first search on g alone, which is Dijkstra's algorithm. While every move costs 1 it is
/// breadth-first search but for its ties; with costs, it finds the cheapest path.
extern constexpr AlgorithmInfo uniformCost{
    .algorithm = Algorithm::UniformCost,
    .name = "ucs",
    .title = translatable("Uniform-cost"),
    .usesHeuristic = false,
    .openList = OpenList::ByPriority,
    .proves = Proves::Shortest,
    .formula = "g",
    .f = [](int g, double /*h*/, double /*weight*/) -> double { return g; },
    .search = searchBestFirst,
    .fIsGPlusH = true,
};

} // namespace slidestar::algorithm
