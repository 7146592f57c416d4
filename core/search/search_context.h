#pragma once

#include "core/heuristics/heuristic.h"
#include "core/search/conventions.h"
#include "core/search/path_observer.h"

#include <cmath>
#include <limits>

namespace slidestar {

/// A whole number of moves that is at least `estimate`, forgiving the rounding errors of a sum of square
/// roots.
[[nodiscard]] inline int movesAtLeast(double estimate) {
    constexpr double farEnough = 1e6;
    return static_cast<int>(std::ceil(std::min(estimate, farEnough) - 1e-9));
}

/// How a search ended, before solve() has judged what that proves.
struct Outcome {
    Status status = Status::Solved;
    Path moves = {};
    Counters counters = {};
    /// No solution is shorter, if the heuristic is admissible.
    int bound = 0;
    int maxDepth = 0;
    std::vector<Stage> stages = {};
};

/// What every algorithm needs from the solve that it is part of: the task, the limits, tables, and the
/// observer.
class SearchContext {
public:
    SearchContext(const Puzzle& puzzleToSolve, Method chosenMethod, const Limits& limits,
                  std::stop_token stop, Observer* observer);

    const Puzzle puzzle;
    const Method method;
    /// Never Auto.
    const AlgorithmInfo& algorithm;
    const HeuristicKind& kind;
    const Deadline deadline;
    const std::size_t memoryLimit;
    const int depthLimit;
    /// Null unless the observer wants to see every state.
    Observer* const tracer;
    /// The same, if it is of this kind.
    PathObserver* const pathTracer = dynamic_cast<PathObserver*>(tracer);
    const int threads;
    /// The tiles' moves, in the order in which children are made.
    const std::array<Move, 4> moveOrder;

    [[nodiscard]] bool limitsDepth() const { return depthLimit < std::numeric_limits<int>::max(); }

    /// States at the depth limit are not expanded, so no lower bound beyond the next move can be proven.
    [[nodiscard]] int provable(int bound) const { return bound > depthLimit ? depthLimit + 1 : bound; }

    /// The status for a search that ends because the deadline has passed.
    [[nodiscard]] Status interruption() const {
        return deadline.stopRequested() ? Status::Cancelled : Status::TimeLimit;
    }

    /// Expansions between two looks at the clock.
    [[nodiscard]] int pollInterval() const { return kind.scripted || tracer != nullptr ? 1 : 1024; }

    /// Passes progress on to the observer, unless it has just had some. For the solving thread only.
    void report(const Counters& counters, int bound);
    void reportIteration(int bound) const {
        if (pathTracer != nullptr) {
            pathTracer->iterating(bound);
        }
    }
    void reportBestLength(int length) { progress_.bestLength = length; }

    /// The chosen heuristic. Throws Interrupted or std::bad_alloc if the first call cannot make it.
    [[nodiscard]] const Heuristic& heuristic();
    [[nodiscard]] bool admissible() const;
    [[nodiscard]] std::optional<double> startEstimate() const { return startEstimate_; }

    /// The pattern tables that heuristic() uses, if any.
    [[nodiscard]] std::optional<TableSize> tableSize() const;

    /// How many states to generate with small tables before large ones are worth their cost, if ever.
    [[nodiscard]] std::optional<std::uint64_t> workBeforeLargeTables();

    /// Whether the large tables are neither in memory nor on disk.
    [[nodiscard]] bool mustBuildLargeTables() const;

    /// Changes heuristic() to the large tables. Returns false if there is no room or no time for them. Throws
    /// Interrupted.
    bool useLargeTables();

    /// Calls `search(work)` until it gives a status. It gives none once it has generated `work` states, and
    /// is then called again with the large tables. Every ending is a status, so the caller keeps its
    /// counters.
    [[nodiscard]] Status
    runWithGrowingTables(const std::function<std::optional<Status>(std::uint64_t work)>& search);

    /// Runs `make`, which builds or loads a table, and counts its time as set-up.
    template <class Make>
    auto setUp(Make make) {
        const AddsTimeTo timer{setupSeconds_};
        return make();
    }
    [[nodiscard]] double setupSeconds() const { return setupSeconds_; }
    [[nodiscard]] double searchSeconds() const { return deadline.elapsed() - setupSeconds_; }
    [[nodiscard]] TableStore& tables() const { return *tables_; }
    [[nodiscard]] const std::shared_ptr<TableStore>& sharedTables() const { return tables_; }
    [[nodiscard]] HeuristicContext heuristicContext(const Board& goal, TableTier tier);

private:
    struct AddsTimeTo {
        double& total;
        Stopwatch watch = {};
        ~AddsTimeTo() { total += watch.seconds(); }
    };

    [[nodiscard]] bool couldUseLargeTables() const;
    void makeHeuristic(TableTier tier);
    void publish();

    std::shared_ptr<TableStore> tables_;
    Observer* observer_;
    std::unique_ptr<Heuristic> heuristic_;
    TableTier tier_ = TableTier::Small;
    bool largeTablesRefused_ = false;
    std::optional<double> startEstimate_;
    double setupSeconds_ = 0;
    Progress progress_;
};

} // namespace slidestar
