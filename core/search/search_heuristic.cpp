#include "core/search/search_heuristic.h"

#include "core/search/table_growth.h"

namespace slidestar {

namespace {

struct TooSlowToBuild : std::exception {};

} // namespace

SearchHeuristic::SearchHeuristic(const SearchTask& task, SearchProgress& progress)
    : task_(task), progress_(progress),
      mayGrow_(mayUseLargeTables(task.kind, task.puzzle.shape(),
                                 task.tracer != nullptr ? withoutGrowth(task.method.tableSize)
                                                        : task.method.tableSize)) {}

TableWork SearchHeuristic::tableWork(TableSize size) const {
    const bool optional = size == TableSize::Large && task_.method.tableSize == TableSize::Auto;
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
    std::unique_ptr<Heuristic> made = progress_.setUp([&] {
        return task_.kind.make({task_.puzzle.goal(), task_.costs, task_.tables(), tableWork(size), size,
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
    return statesThatRepay(largeTablesCost(task_.tables(), task_.puzzle.goal(), task_.method.threads == 1),
                           task_.algorithm.algorithm);
}

bool SearchHeuristic::mustBuildLargeTables() const {
    return task_.tables().largeTables(Orientation(task_.puzzle.goal())) == TableStore::Readiness::Unbuilt;
}

bool SearchHeuristic::useLargeTables() {
    mayGrow_ = false;
    if (const std::optional<double> left = task_.deadline.remaining();
        task_.method.tableSize == TableSize::Auto && left && !timeToBeginTables(*left) &&
        mustBuildLargeTables()) {
        return false;
    }
    try {
        make(TableSize::Large);
        return true;
    } catch (const std::bad_alloc&) {
        return false;
    } catch (const TooSlowToBuild&) {
        return false;
    }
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
