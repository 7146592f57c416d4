#include "core/search/best_first/best_first.h"

#include "core/search/best_first/frontier.h"

namespace slidestar {

namespace {

/// Best-first search, as in figure 3.7 of Russell and Norvig's fourth edition. With f = g + h it is A*.
///
/// The lines that speak to `monitor` are not the book's: they count, keep the lower bound, and watch the
/// limits. Returns nothing if the search should begin again with larger tables.
template <class Queue, class Index, class State, bool Priced>
SLIDESTAR_INLINE_ALL_CALLS std::optional<Status>
bestFirstSearch(const SearchContext& context, Problem<State, Priced>& problem,
                Frontier<Queue, Index, Priced>& frontier, Reached<Index, Priced>& reached, Monitor& monitor,
                Path& solution) {
    const AlgorithmInfo& algorithm = context.algorithm;
    const double weight = algorithm.usesWeight() ? context.method.weight : 1;
    const auto f = [&](const Node<State>& node) {
        const int g = node.g;
        const double h = node.h.value;
        // Each algorithm states its f in its own file; where that is known to be A*'s, the call is spared.
        return Queue::onlyForGPlusH ? g + h : algorithm.f(g, h, weight);
    };
    const bool testsChildren = context.method.conventions.goalTest == GoalTest::Generation;
    // A search that promises no length gains nothing by expanding a state twice, unless the depth is limited.
    const bool reopens = algorithm.proves != Proves::Nothing || context.limitsDepth();

    Node<State> start = problem.start();
    reached.putStart(start);
    frontier.push(start, f(start));
    monitor.opened(start, {.isNew = true}, frontier.size());

    while (!frontier.empty()) {
        const Node<State> node = frontier.pop();
        // Some state of a cheapest path is always open, and none has a lower f than this node. So f / weight
        // is a lower bound on the cost of any solution.
        if (algorithm.proves != Proves::Nothing) {
            monitor.raiseBound(f(node), weight);
        }
        if (problem.isGoal(node.state)) {
            solution = reached.pathTo(node.number);
            return Status::Solved;
        }
        if (monitor.boundPassedDepthLimit()) {
            return Status::DepthLimit;
        }
        if (!monitor.poll()) {
            return std::nullopt;
        }
        if (node.path.depth == context.depthLimit) {
            context.leaveUnexpanded(node.g + node.h.value);
            continue;
        }

        const std::span<Child<State>> children = problem.expand(node);
        reached.prepare(children);
        monitor.expanding(node, frontier.size());
        for (const Child<State>& child : children) {
            monitor.generated();
            if (testsChildren && problem.isGoal(child.state)) {
                solution = reached.pathTo(node.number);
                solution.push_back(child.move);
                return Status::Solved;
            }
            const int g = node.g + problem.actionCost(node, child);
            const ReachedEntry entry = reached.find(child, {node.path.depth + 1, g});
            const bool cheaper = g < entry.g && (reopens || !entry.closed);
            if (entry.isNew || cheaper) {
                Node<State> next = problem.childNode(node, child, g); // only now is its h worked out
                reached.put(entry, next, node.number);
                frontier.push(next, f(next));
                monitor.opened(next, entry, frontier.size());
            }
        }
    }
    // Failure. The board can be solved, so only the depth limit can have emptied the frontier.
    monitor.raiseBound(context.costLimit + 1.0);
    return Status::DepthLimit;
}

/// Makes the parts of a search, and runs the loop on them.
template <class Queue, class Index, bool Priced>
std::optional<Status> searchWith(SearchContext& context, Outcome& outcome, std::uint64_t workLimit) {
    Monitor monitor(context, outcome, workLimit);
    Problem<typename Index::State, Priced> problem(context, context.puzzle);
    Reached<Index, Priced> reached(context, problem, monitor);
    Frontier<Queue, Index, Priced> frontier(context, reached);
    monitor.watchMemory([&] { return reached.bytes() + frontier.bytes(); });
    return bestFirstSearch(context, problem, frontier, reached, monitor, outcome.moves);
}

} // namespace

Outcome searchBestFirst(SearchContext& context) {
    Outcome outcome;
    outcome.status = context.heuristic.runWithGrowingTables([&](std::uint64_t workLimit) {
        return withPricingOf(context.puzzle, [&]<bool Priced>(std::bool_constant<Priced>) {
            return withFastestParts<Priced>(
                context, [&]<class Queue, class Index>(std::type_identity<Queue>, std::type_identity<Index>) {
                    return searchWith<Queue, Index, Priced>(context, outcome, workLimit);
                });
        });
    });
    return outcome;
}

} // namespace slidestar
