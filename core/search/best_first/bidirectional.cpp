#include "core/search/best_first/frontier.h"

namespace slidestar {

namespace {

/// Breadth-first search from one end of the puzzle.
template <class Index, bool Priced>
struct Side {
    Side(SearchContext& context, const Monitor& monitor, const Puzzle& puzzle)
        : problem(context, puzzle), reached(context, problem, monitor), frontier(context, reached) {}

    Problem<typename Index::State, Priced> problem;
    Reached<Index, Priced> reached;
    Frontier<PlainQueue, Index, Priced> frontier;
    /// The g of the frontier's first node.
    int depth = 0;
};

/// Expands the side's states of one depth, and stops after the first that has a child which the other side
/// has reached. Returns the path through that child, from this side's end to the other's.
template <class Index, bool Priced>
std::optional<Path> proceed(Side<Index, Priced>& side, Side<Index, Priced>& other, Monitor& monitor) {
    const auto waiting = [&] { return side.frontier.size() + other.frontier.size(); };
    std::optional<Path> solution;
    for (std::uint64_t left = side.frontier.size(); left > 0 && !solution; --left) {
        monitor.poll();
        const auto node = side.frontier.pop();
        const auto children = side.problem.expand(node);
        side.reached.prepare(children);
        monitor.expanding(node, waiting());
        for (const auto& child : children) {
            monitor.generated();
            if (const auto entry = side.reached.find(child, {}); entry.isNew) {
                auto next = side.problem.childNode(node, child, node.g + 1);
                side.reached.put(entry, next, node.number);
                side.frontier.push(next, next.g);
                monitor.opened(next, entry, waiting());
                if (const auto meeting = other.reached.find(child.state); !meeting.isNew && !solution) {
                    solution = side.reached.pathTo(next.number);
                    std::ranges::copy(reversed(other.reached.pathTo(meeting.slot.number())),
                                      std::back_inserter(*solution));
                }
            }
        }
    }
    ++side.depth;
    return solution;
}

/// After Russell and Norvig's figure 3.14, with f = g. The side that is less deep goes next, and on a tie the
/// goal's. While the sides have not met, every solution is longer than their depths together, so the first is
/// a shortest.
template <class Index, bool Priced>
Status bidirectionalSearch(SearchContext& context, Outcome& outcome) {
    const Puzzle& puzzle = context.puzzle;
    Monitor monitor(context, outcome, UINT64_MAX);
    Side<Index, Priced> forward(context, monitor, puzzle);
    Side<Index, Priced> backward(context, monitor,
                                 {puzzle.goal(), puzzle.start(), puzzle.costs().reversed()});
    monitor.watchMemory([&] {
        return forward.reached.bytes() + forward.frontier.bytes() + backward.reached.bytes() +
               backward.frontier.bytes();
    });
    for (Side<Index, Priced>* side : {&forward, &backward}) {
        auto end = side->problem.start();
        side->reached.putStart(end);
        side->frontier.push(end, 0);
        monitor.opened(end, {.isNew = true}, forward.frontier.size() + backward.frontier.size());
        if (puzzle.start() == puzzle.goal()) {
            return Status::Solved;
        }
    }

    while (true) {
        monitor.raiseBound(forward.depth + backward.depth + 1);
        if (monitor.boundPassedDepthLimit()) {
            return Status::DepthLimit;
        }
        const bool forwards = forward.depth < backward.depth;
        if (const std::optional<Path> path =
                forwards ? proceed(forward, backward, monitor) : proceed(backward, forward, monitor)) {
            outcome.moves = forwards ? *path : reversed(*path);
            return Status::Solved;
        }
    }
}

Outcome searchFromBothEnds(SearchContext& context) {
    Outcome outcome;
    outcome.status = context.heuristic.runWithGrowingTables([&](std::uint64_t /*workLimit*/) {
        return withIndexFor(context, [&]<class Index>(std::type_identity<Index>) {
            return withPricingOf(context.puzzle, [&]<bool Priced>(std::bool_constant<Priced>) {
                return bidirectionalSearch<Index, Priced>(context, outcome);
            });
        });
    });
    return outcome;
}

} // namespace

namespace algorithm {

extern constexpr AlgorithmInfo bidirectional{
    .algorithm = Algorithm::Bidirectional,
    .name = "bidirectional",
    .title = translatable("Bidirectional"),
    .usesHeuristic = false,
    .openList = OpenList::TwoQueues,
    .proves = Proves::Shortest,
    .formula = "g",
    .f = [](int g, double /*h*/, double /*weight*/) -> double { return g; },
    .search = searchFromBothEnds,
    .goesByMoves = true,
};

} // namespace algorithm

} // namespace slidestar
