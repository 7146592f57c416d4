#include "core/search/best_first/best_first.h"

namespace slidestar::algorithm {

/// The best-first loop with a queue for its frontier. States come out in the order of their moves from the
/// start, so it finds the fewest moves, whatever they cost.
extern constexpr AlgorithmInfo breadthFirst{
    .algorithm = Algorithm::BreadthFirst,
    .name = "bfs",
    .title = translatable("Breadth-first"),
    .usesHeuristic = false,
    .openList = OpenList::Queue,
    .proves = Proves::Shortest,
    .formula = "g",
    .f = [](int g, double /*h*/, double /*weight*/) -> double { return g; },
    .search = searchBestFirst,
    .goesByMoves = true,
};

} // namespace slidestar::algorithm
