#include "core/search/best_first/best_first.h"

#include "core/search/best_first/frontier.h"

namespace slidestar {

namespace {

/// Best-first search, as in Russell and Norvig's figure 3.7. With f = g + h it is A*.
///
/// The lines that speak to `monitor` only count, and watch the limits: the algorithm reads the same without
/// them. Returns nothing if the search should begin again with larger tables.
template <class Queue, class Index>
std::optional<Status> bestFirstSearch(const SearchContext& context, Problem<typename Index::State>& problem,
                                      Frontier<Queue, Index>& frontier, Reached<Index>& reached,
                                      Monitor& monitor) {
    const AlgorithmInfo& algorithm = context.algorithm;
    const double weight = algorithm.usesWeight() ? context.method.weight : 1;
    const auto f = [&](const auto& node) {
        const int g = node.g;
        const double h = node.h.value;
        return std::is_same_v<Queue, BucketQueue>
                   ? g + h
                   : algorithm.f(g, h, weight); // A*'s own queue spares the call
    };
    const bool testsChildren = context.method.conventions.goalTest == GoalTest::Generation;
    // A search that promises no length gains nothing by expanding a state twice, unless the depth is limited.
    const bool reopens = algorithm.proves != Proves::Nothing || context.limitsDepth();

    auto start = problem.start();
    const auto noEntry = reached.find(start.state);
    reached.put(noEntry, start, start.number);
    frontier.push(start, f(start));
    monitor.opened(start, noEntry, frontier.size());

    while (!frontier.empty()) {
        const auto node = frontier.pop();
        if (algorithm.proves != Proves::Nothing) {
            monitor.raiseBound(f(node),
                               weight); // some state of a shortest path is open, and none is ahead of this
        }
        if (problem.isGoal(node.state)) {
            return monitor.solved(reached.pathTo(node.number));
        }
        if (monitor.boundPassedDepthLimit()) {
            return Status::DepthLimit;
        }
        if (!monitor.poll()) {
            return std::nullopt;
        }
        if (node.g == context.depthLimit) {
            continue;
        }

        const auto children = reached.prepare(problem.expand(node));
        monitor.expanding(node, frontier.size());
        for (const auto& child : children) {
            monitor.generated();
            if (testsChildren && problem.isGoal(child.state)) {
                return monitor.solved(followedBy(reached.pathTo(node.number), child.move));
            }
            const auto entry = reached.find(child);
            if (entry.isNew || (node.g + 1 < entry.g && (reopens || !entry.closed))) {
                auto next = problem.childNode(node, child);
                reached.put(entry, next, node.number);
                frontier.push(next, f(next));
                monitor.opened(next, entry, frontier.size());
            }
        }
    }
    return monitor.exhausted();
}

/// Makes the parts of a search, and runs the loop on them.
template <class Queue, class Index>
std::optional<Status> searchWith(SearchContext& context, Outcome& outcome, std::uint64_t workLimit) {
    Monitor monitor(context, outcome, workLimit);
    Problem<typename Index::State> problem(context, context.puzzle.start(), context.puzzle.goal());
    Reached<Index> reached(problem, monitor);
    Frontier<Queue, Index> frontier(context, reached);
    monitor.watchMemory([&] { return reached.bytes() + frontier.bytes(); });
    return bestFirstSearch(context, problem, frontier, reached, monitor);
}

} // namespace

Outcome searchBestFirst(SearchContext& context) {
    Outcome outcome;
    outcome.status = context.runWithGrowingTables([&](std::uint64_t workLimit) {
        return withFastestParts(
            context, [&]<class Queue, class Index>(std::type_identity<Queue>, std::type_identity<Index>) {
                return searchWith<Queue, Index>(context, outcome, workLimit);
            });
    });
    return outcome;
}

} // namespace slidestar
