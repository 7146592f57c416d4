#include "core/search/search_heuristic.h"

#include "core/search/table_growth.h"

namespace slidestar {

namespace {

struct TooSlowToBuild : std::exception {};

/// Runs `make`, and returns whether there were room and time for it.
template <class Make>
bool affords(Make make) {
    try {
        make();
        return true;
    } catch (const std::bad_alloc&) {
        return false;
    } catch (const TooSlowToBuild&) {
        return false;
    }
}

/// On one thread the counters depend on the input alone, unless the search goes by the clock.
bool isReproducible(const SearchTask& task) {
    return task.method.threads == 1 && task.algorithm.algorithm != Algorithm::Anytime;
}

} // namespace

SearchHeuristic::SearchHeuristic(const SearchTask& task, SearchProgress& progress)
    : task_(task), progress_(progress),
      mayGrow_(mayUseLargeTables(task.kind, task.puzzle.shape(),
                                 task.tracer != nullptr ? withoutGrowth(task.method.tableSize)
                                                        : task.method.tableSize)) {}

TableWork SearchHeuristic::tableWork(bool optional) const {
    const auto building = [this, optional, watch = Stopwatch()](double done) {
        progress_.builtTables(done);
        if (const std::optional<double> left = task_.deadline.remaining();
            optional && left && !timeToFinishTables(done, watch.seconds(), *left)) {
            throw TooSlowToBuild();
        }
    };
    return {task_.tables().threads(), task_.deadline, building};
}

void SearchHeuristic::make(TableSize size) {
    const bool optional = size == TableSize::Large && task_.method.tableSize == TableSize::Auto;
    std::unique_ptr<Heuristic> made = progress_.setUp([&] {
        return task_.kind.make({task_.puzzle.goal(), task_.costs, task_.tables(), tableWork(optional), size,
                                size == TableSize::Large ? task_.memoryLimit : SIZE_MAX});
    });
    startEstimate_ = made->estimate(task_.puzzle.start().cells()).value;
    heuristic_ = std::move(made);
    inUse_ = size;
}

const Heuristic& SearchHeuristic::current() {
    if (!heuristic_) {
        const bool largeAtOnce =
            mayGrow_ && (task_.method.tableSize == TableSize::Large || workBeforeLargeTables() == 0U);
        if (!largeAtOnce || !useLargeTables()) {
            make(TableSize::Small);
        }
    }
    return *heuristic_;
}

std::optional<TableSize> SearchHeuristic::tableSize() const {
    return heuristic_ && task_.kind.patternTables ? std::optional(inUse_) : std::nullopt;
}

std::optional<std::uint64_t> SearchHeuristic::workBeforeLargeTables() const {
    if (!mayGrow_) {
        return std::nullopt;
    }
    const TableStore::Readiness cost = tablesCost(task_.tables(), largePatterns(), isReproducible(task_));
    // The small tables for 5x5 take as long to build as the large ones to load.
    if (cost == TableStore::Readiness::OnDisk && task_.algorithm.algorithm == Algorithm::Anytime &&
        isFarFromGoal(task_.puzzle)) {
        return 0;
    }
    return statesThatRepay(cost, task_.algorithm.algorithm);
}

bool SearchHeuristic::mustBuildLargeTables() const {
    return task_.tables().readiness(largePatterns()) == TableStore::Readiness::Unbuilt;
}

bool SearchHeuristic::tooLateToBuild(std::span<const Pattern> patterns) const {
    const std::optional<double> left = task_.deadline.remaining();
    return left && !timeToBeginTables(*left) &&
           task_.tables().readiness(patterns) == TableStore::Readiness::Unbuilt;
}

bool SearchHeuristic::useLargeTables() {
    mayGrow_ = false;
    const bool tooLate = task_.method.tableSize == TableSize::Auto && tooLateToBuild(largePatterns());
    return !tooLate && affords([&] { make(TableSize::Large); });
}

std::vector<Pattern> SearchHeuristic::largePatterns() const {
    return patternsOf(task_.puzzle.goal(), TableSize::Large);
}

std::vector<Pattern> SearchHeuristic::patternsForBackward() const {
    const bool any = task_.kind.patternTables && task_.puzzle.shape().cells() > maxEnumerableCells;
    return any ? patternsOf(task_.puzzle.start(), inUse_, Views::Two) : std::vector<Pattern>();
}

std::optional<std::uint64_t> SearchHeuristic::workBeforeBackward() const {
    // A user's heuristic may know only one goal, and a tracer shows states on the way there.
    const bool allowed = !task_.kind.source && task_.kind.admissible == Admissible::Yes &&
                         task_.tracer == nullptr && !task_.costs.given();
    // Large tables save more work than searching from the goal does, so they are tried first.
    const bool hasTables =
        inUse_ == TableSize::Large ? hasLargeTablesForBothEnds(task_.puzzle.shape()) : !mayGrow_;
    if (!allowed || !hasTables) {
        return std::nullopt;
    }
    return statesThatRepayBackward(tablesCost(task_.tables(), patternsForBackward(), isReproducible(task_)));
}

std::unique_ptr<Heuristic> SearchHeuristic::makeForBackward() {
    std::unique_ptr<Heuristic> made;
    const auto make = [&] {
        made = task_.kind.make({task_.puzzle.start(), task_.costs, task_.tables(), tableWork(true), inUse_,
                                task_.memoryLimit / 2, Views::Two});
    };
    if (inUse_ == TableSize::Small || !tooLateToBuild(patternsForBackward())) {
        affords([&] { progress_.setUp(make); });
    }
    return made;
}

Status
SearchHeuristic::runWithGrowingTables(const std::function<std::optional<Status>(std::uint64_t)>& search) {
    try {
        std::ignore = current();
        while (true) {
            if (const std::optional<Status> status = search(workBeforeLargeTables().value_or(UINT64_MAX))) {
                return *status;
            }
            useLargeTables();
        }
    } catch (const Interrupted&) {
        return task_.interruption();
    } catch (const std::bad_alloc&) {
        return Status::MemoryLimit;
    }
}

} // namespace slidestar
