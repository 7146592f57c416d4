#include "core/search/search_context.h"

#include "core/heuristics/catalog.h"
#include "core/system/files.h"
#include "core/system/parallel.h"

namespace slidestar {

namespace {

const HeuristicKind& kindFor(const Method& method, const AlgorithmInfo& algorithm, Shape shape) {
    static const HeuristicChoice zero("zero");
    return resolve(algorithm.usesHeuristic ? method.heuristic : zero, shape);
}

struct TooSlowToBuild : std::exception {};

/// Whether tables will be ready with time left to use them, at the pace so far. The start of a build says
/// little about its pace, so a twentieth of the time is risked first.
bool worthFinishing(double done, double secondsSpent, double secondsLeft) {
    return secondsSpent < secondsLeft / 20 ||
           secondsSpent * (1 - done) <= 0.8 * secondsLeft * std::max(done, 0.02);
}

} // namespace

SearchContext::SearchContext(const Puzzle& puzzleToSolve, Method chosenMethod, const Limits& limits,
                             std::stop_token stop, Observer* observer)
    : puzzle(puzzleToSolve), method(std::move(chosenMethod)),
      algorithm(info(resolve(method.algorithm, puzzle.shape()))),
      kind(kindFor(method, algorithm, puzzle.shape())),
      deadline(std::move(stop), limits.seconds ? limits.seconds : algorithm.seconds),
      memoryLimit(limits.memoryBytes ? *limits.memoryBytes : defaultMemoryLimit()),
      depthLimit(limits.depth.value_or(std::numeric_limits<int>::max())),
      tracer(observer != nullptr && observer->tracing() ? observer : nullptr),
      threads(tracer != nullptr || kind.scripted ? 1 : threadCount(method.threads)),
      moveOrder(readBlankOrder(method.conventions.blankOrder.value_or(usualBlankOrder))),
      tables_(method.tables ? method.tables : openTableStore(userFolder(os::Folder::Cache), method.threads)),
      observer_(observer) {}

void SearchContext::report(const Counters& counters, int bound) {
    progress_.counters = counters;
    progress_.lowerBound = admissible() ? bound : 0;
    progress_.tablesBuilt.reset();
    publish();
}

void SearchContext::publish() {
    constexpr double interval = 0.03;
    if (observer_ != nullptr && deadline.elapsed() >= progress_.seconds + interval) {
        progress_.seconds = deadline.elapsed();
        observer_->progressed(progress_);
    }
}

bool SearchContext::admissible() const {
    return kind.admissible == Admissible::Yes || (heuristic_ && heuristic_->certified());
}

HeuristicContext SearchContext::heuristicContext(const Board& goal, TableTier tier) {
    const bool optional = tier == TableTier::Large && method.tableSize == TableSize::Auto;
    const auto building = [this, optional, watch = Stopwatch()](double done) {
        progress_.tablesBuilt = done;
        publish();
        if (optional && deadline.remaining() &&
            !worthFinishing(done, watch.seconds(), *deadline.remaining())) {
            throw TooSlowToBuild();
        }
    };
    const TableWork work{tables_->threads(), deadline, building};
    return {goal, *tables_, work, tier, tier == TableTier::Large ? memoryLimit : SIZE_MAX};
}

void SearchContext::makeHeuristic(TableTier tier) {
    std::unique_ptr<Heuristic> made = setUp([&] { return kind.make(heuristicContext(puzzle.goal(), tier)); });
    startEstimate_ = made->estimate(puzzle.start().cells()).value;
    heuristic_ = std::move(made);
    tier_ = tier;
}

const Heuristic& SearchContext::heuristic() {
    if (!heuristic_) {
        const bool largeAtOnce =
            couldUseLargeTables() && (method.tableSize == TableSize::Large || workBeforeLargeTables() == 0U);
        if (!largeAtOnce || !useLargeTables()) {
            makeHeuristic(TableTier::Small);
        }
    }
    return *heuristic_;
}

std::optional<TableSize> SearchContext::tableSize() const {
    if (!heuristic_ || !kind.patternTables) {
        return std::nullopt;
    }
    return tier_ == TableTier::Large ? TableSize::Large : TableSize::Small;
}

bool SearchContext::couldUseLargeTables() const {
    return kind.patternTables && hasLargeTables(puzzle.shape()) && tier_ == TableTier::Small &&
           method.tableSize != TableSize::Small && !largeTablesRefused_;
}

std::optional<std::uint64_t> SearchContext::workBeforeLargeTables() {
    // A trace that began again halfway would only confuse.
    if (!couldUseLargeTables() || tracer != nullptr) {
        return std::nullopt;
    }
    // Rent until the rent paid nears the price of buying. Work is counted in states rather than seconds, and
    // one thread ignores what is cached, so that its counters depend on the input alone.
    constexpr std::uint64_t beforeBuilding = 24'000'000;
    constexpr std::uint64_t beforeLoading = 1'500'000;
    const std::uint64_t share = algorithm.algorithm == Algorithm::Ida ? 1 : 8; // the others' states cost more
    switch (method.threads == 1 ? TableStore::Readiness::Unbuilt
                                : tables_->largeTables(Orientation(puzzle.goal()))) {
    case TableStore::Readiness::InMemory: return 0;
    case TableStore::Readiness::OnDisk: return beforeLoading / share;
    case TableStore::Readiness::Unbuilt: break;
    }
    return beforeBuilding / share;
}

Status
SearchContext::runWithGrowingTables(const std::function<std::optional<Status>(std::uint64_t)>& search) {
    try {
        std::ignore = heuristic();
        while (true) {
            if (const std::optional<Status> status = search(workBeforeLargeTables().value_or(UINT64_MAX))) {
                return *status;
            }
            useLargeTables();
        }
    } catch (const Interrupted&) {
        return interruption();
    } catch (const std::bad_alloc&) {
        return Status::MemoryLimit;
    }
}

bool SearchContext::mustBuildLargeTables() const {
    return tables_->largeTables(Orientation(puzzle.goal())) == TableStore::Readiness::Unbuilt;
}

bool SearchContext::useLargeTables() {
    // With only a moment left, building would spend it all and leave nothing to search with.
    constexpr double secondsToBuild = 3;
    largeTablesRefused_ = method.tableSize == TableSize::Auto &&
                          deadline.remaining().value_or(secondsToBuild) < secondsToBuild &&
                          mustBuildLargeTables();
    try {
        if (!largeTablesRefused_) {
            makeHeuristic(TableTier::Large);
        }
    } catch (const std::bad_alloc&) {
        largeTablesRefused_ = true;
    } catch (const TooSlowToBuild&) {
        largeTablesRefused_ = true;
    }
    return !largeTablesRefused_;
}

} // namespace slidestar
