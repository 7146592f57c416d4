#include "core/search/best_first/best_first.h"

namespace slidestar::algorithm {

/// A* that trusts h more than g. It expands fewer states, and its path is at most `weight` times the
/// shortest.
extern constexpr AlgorithmInfo weightedAStar{
    .algorithm = Algorithm::Weighted,
    .name = "weighted",
    .title = translatable("Weighted A*"),
    .usesHeuristic = true,
    .openList = OpenList::ByPriority,
    .proves = Proves::WithinWeight,
    .formula = "g + w·h",
    .f = [](int g, double h, double weight) { return g + weight * h; },
    .search = searchBestFirst,
};

} // namespace slidestar::algorithm
