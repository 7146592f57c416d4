#include "core/search/best_first/best_first.h"

namespace slidestar::algorithm {

/// The best-first loop with a queue for its frontier. Every move costs 1, so states come out in the order of
/// g.
extern constexpr AlgorithmInfo breadthFirst{
    .algorithm = Algorithm::BreadthFirst,
    .name = "bfs",
    .title = translatable("core", "Breadth-first"),
    .usesHeuristic = false,
    .openList = OpenList::Queue,
    .proves = Proves::Shortest,
    .formula = "g",
    .f = [](int g, double /*h*/, double /*weight*/) -> double { return g; },
    .search = searchBestFirst,
};

} // namespace slidestar::algorithm
