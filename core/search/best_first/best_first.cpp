#include "core/search/best_first/best_first.h"

#include "core/search/best_first/frontier.h"

namespace slidestar {

namespace {

/// Best-first search, as in figure 3.7 of Russell and Norvig's fourth edition. With f = g + h it is A*.
///
/// `monitor` only counts, and watches the limits: the algorithm reads the same without it. Returns nothing if
/// the search should begin again with larger tables.
template <class Queue, class Index, class State>
SLIDESTAR_INLINE_ALL_CALLS std::optional<Status>
bestFirstSearch(const SearchContext& context, Problem<State>& problem, Frontier<Queue, Index>& frontier,
                Reached<Index>& reached, Monitor& monitor) {
    const AlgorithmInfo& algorithm = context.algorithm;
    const double weight = algorithm.usesWeight() ? context.method.weight : 1;
    const auto f = [&](const Node<State>& node) {
        const int g = node.g;
        const double h = node.h.value;
        // Each algorithm states its f in its own file. A*'s fastest queue has no other, which spares a call.
        return std::is_same_v<Queue, BucketQueue> ? g + h : algorithm.f(g, h, weight);
    };
    const bool testsChildren = context.method.conventions.goalTest == GoalTest::Generation;
    // A search that promises no length gains nothing by expanding a state twice, unless the depth is limited.
    const bool reopens = algorithm.proves != Proves::Nothing || context.limitsDepth();

    Node<State> start = problem.start();
    const ReachedEntry noEntry = reached.find(start.state);
    reached.put(noEntry, start, start.number);
    frontier.push(start, f(start));
    monitor.opened(start, noEntry, frontier.size());

    while (!frontier.empty()) {
        const Node<State> node = frontier.pop();
        // Some state of a shortest path is always open, and none is ahead of this one.
        if (algorithm.proves != Proves::Nothing) {
            monitor.raiseBound(f(node), weight);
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

        const std::span<Child<State>> children = reached.prepare(problem.expand(node));
        monitor.expanding(node, frontier.size());
        for (const Child<State>& child : children) {
            monitor.generated();
            if (testsChildren && problem.isGoal(child.state)) {
                return monitor.solved(followedBy(reached.pathTo(node.number), child.move));
            }
            const ReachedEntry entry = reached.find(child);
            const bool shorter = node.g + 1 < entry.g && (reopens || !entry.closed);
            if (entry.isNew || shorter) {
                Node<State> next = problem.childNode(node, child);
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
