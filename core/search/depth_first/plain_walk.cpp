#include "core/search/depth_first/plain_walk.h"

namespace slidestar {

Outcome searchByWalking(SearchContext& context, void (*search)(const SearchContext&, PlainWalk&, int&)) {
    const MoveFilter filter(context.puzzle.shape(), context.method.parentPruning ? 2 : 0);
    Outcome outcome;
    outcome.status =
        context.heuristic.runWithGrowingTables([&](std::uint64_t workLimit) -> std::optional<Status> {
            const auto poll = [&](const Counters& work) {
                addWork(outcome, work);
                context.report(outcome.counters, outcome.bound);
                return outcome.counters.generated < workLimit && !context.deadline.passed();
            };
            PlainWalk walk({context, filter, poll, outcome.counters},
                           {context.heuristic.current(), context.puzzle.start().cells()});
            search(context, walk, outcome.bound);
            walk.poll();
            switch (walk.ending()) {
            case Ending::Solved: outcome.moves = walk.solution(); return Status::Solved;
            case Ending::Exhausted:
                outcome.bound = std::min(context.depthLimit, deepestDescent) + 1;
                return Status::DepthLimit;
            case Ending::Abandoned: break;
            }
            context.deadline.throwIfPassed();
            return std::nullopt;
        });
    return outcome;
}

} // namespace slidestar
