#include "core/search/depth_first/ida.h"

#include "core/search/depth_first/plain_walk.h"
#include "core/search/depth_first/resumable_ida.h"

namespace slidestar {

namespace {

/// The search of ida.h as it stands, unless threads, pattern tables, costs or the pruning of sequences ask
/// for more.
Outcome searchIda(SearchContext& context) {
    const bool prunesSequences = context.method.parentPruning && context.method.sequencePruning;
    if (context.threads == 1 && !context.kind.patternTables && !context.costs.given() && !prunesSequences) {
        return searchByWalking(context, [](const SearchContext& task, auto& walk, int& bound) {
            iterativeDeepeningAStar(task, walk, bound);
        });
    }
    ResumableIda search(context);
    search.outcome().status =
        context.heuristic.runWithGrowingTables([&](std::uint64_t work) { return search.advance(work); });
    if (search.hasSolution()) {
        search.outcome().status = Status::Solved;
    }
    return search.outcome();
}

} // namespace

namespace algorithm {

extern constexpr AlgorithmInfo ida{
    .algorithm = Algorithm::Ida,
    .name = "ida",
    .title = translatable("IDA*"),
    .usesHeuristic = true,
    .openList = OpenList::None,
    .proves = Proves::Shortest,
    .formula = "g + h",
    .f = [](int g, double h, double /*weight*/) { return g + h; },
    .search = searchIda,
};

} // namespace algorithm

} // namespace slidestar
