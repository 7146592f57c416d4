#pragma once

#include "core/search/depth_first/walk.h"

namespace slidestar {

template <class Tracker, class Search>
Outcome walkWith(SearchContext& context, Search search) {
    // A filter of length 2 forbids only the move that undoes the last, and one of length 0 forbids nothing.
    const MoveFilter filter(context.puzzle.shape(), context.method.parentPruning ? 2 : 0);
    Outcome outcome;
    outcome.status =
        context.heuristic.runWithGrowingTables([&](std::uint64_t workLimit) -> std::optional<Status> {
            const auto poll = [&](const Counters& work) {
                addWork(outcome, work);
                context.report(outcome.counters, outcome.bound);
                return outcome.counters.generated < workLimit && !context.deadline.passed();
            };
            Walk<Tracker> walk({context, context.puzzle, filter, poll, outcome.counters},
                               {context.heuristic.current(), context.puzzle});
            search(context, walk, outcome.bound);
            walk.poll();
            switch (walk.ending()) {
            case Ending::Solved: outcome.moves = walk.solution(); return Status::Solved;
            case Ending::Exhausted:
                outcome.bound =
                    context.costs.given() ? highestCost : std::min(context.depthLimit, deepestDescent) + 1;
                return Status::DepthLimit;
            case Ending::Abandoned: break;
            }
            context.deadline.throwIfPassed();
            return std::nullopt;
        });
    return outcome;
}

/// Runs `search(context, walk, bound)` on one thread, with a Walk that prunes nothing but the parent.
/// `search` returns when the walk is over, or when no solution is within the depth limit. As it goes, it
/// raises `bound`, the lower bound on the cost of a solution.
template <class Search>
[[nodiscard]] Outcome searchByWalking(SearchContext& context, Search search) {
    if (context.puzzle.costs().given()) {
        return walkWith<PricedTracker>(context, search);
    }
    const bool tileSum = TileSumTracker::suits(context, context.heuristic.current());
    return tileSum ? walkWith<TileSumTracker>(context, search) : walkWith<AnyTracker>(context, search);
}

} // namespace slidestar
