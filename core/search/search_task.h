#pragma once

#include "core/heuristics/heuristic.h"
#include "core/search/conventions.h"
#include "core/search/solve.h"

#include <limits>

namespace slidestar {

/// A tracer that can follow the searches that keep only one path. They call its opened() for the start, and
/// for all of a state's children as it is expanded; and IDA* takes one state at a time, even with tables.
class PathObserver : public Observer {
public:
    [[nodiscard]] bool tracing() const final { return true; }

    /// The search begins again from the start, within this bound on g + h, or on g if it uses no heuristic.
    virtual void iterating(int bound) = 0;
};

/// What one solve is asked to do, with every default filled in. Nothing in it changes during the search.
struct SearchTask {
    SearchTask(Puzzle puzzleToSolve, Method chosenMethod, const Limits& limits, std::stop_token stop,
               Observer* observer);

    const Puzzle puzzle;
    /// Its tables are never null.
    const Method method;
    /// Never Auto.
    const AlgorithmInfo& algorithm;
    const HeuristicKind& kind;
    /// The costs that the search uses: the puzzle's, or none if the algorithm only counts moves.
    const Costs costs;
    const Deadline deadline;
    const std::size_t memoryLimit;
    const int depthLimit;
    /// No solution within the depth limit costs more. It is only known where every move costs 1.
    const int costLimit = costs.given() ? std::numeric_limits<int>::max() : depthLimit;
    /// Null unless the observer wants to see every state.
    Observer* const tracer;
    /// The tracer if it is a PathObserver, and otherwise null.
    PathObserver* const pathTracer = dynamic_cast<PathObserver*>(tracer);
    const int threads;
    /// The tiles' moves, in the order in which children are made.
    const std::array<Move, 4> moveOrder;

    [[nodiscard]] bool limitsDepth() const { return depthLimit < std::numeric_limits<int>::max(); }

    /// States at the depth limit are not expanded, so no lower bound beyond the next move can be proven.
    [[nodiscard]] int provable(int bound) const { return bound > costLimit ? costLimit + 1 : bound; }

    /// The status for a search that ends because the deadline has passed.
    [[nodiscard]] Status interruption() const {
        return deadline.stopRequested() ? Status::Cancelled : Status::TimeLimit;
    }

    /// Expansions between two looks at the clock.
    [[nodiscard]] int pollInterval() const { return kind.scripted || tracer != nullptr ? 1 : 1024; }

    [[nodiscard]] TableStore& tables() const { return *method.tables; }
};

} // namespace slidestar
