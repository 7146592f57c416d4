#include "tests/benchmarks/measures.h"

#include "core/comparison/experiment/batch.h"
#include "core/heuristics/patterns/table_store.h"
#include "core/system/files.h"
#include "core/system/strings.h"

#include <benchmark/benchmark.h>

#include <cmath>
#include <fstream>

namespace slidestar::bench {

namespace {

/// The most memory that the process holds from construction on. Only Linux tells; elsewhere it reports none.
class PeakMemory {
public:
    PeakMemory() { std::ofstream("/proc/self/clear_refs") << "5"; }

    void report(benchmark::State& state) const {
        std::ifstream status(statusFile_);
        for (std::string word; status >> word;) {
            if (double kilobytes = 0; word == "VmHWM:" && status >> kilobytes) {
                state.counters["peak_MB"] = kilobytes / kilobyte;
            }
        }
    }

private:
    const char* statusFile_ = "/proc/self/status";
};

/// What one pass over a set of boards came to.
struct Pass {
    double seconds = 0;
    double solved = 0;
    double proven = 0;
    double moves = 0;
    double generated = 0;
};

Pass solveAll(const Batch& batch) {
    Pass pass;
    const Stopwatch watch;
    runBatch(batch, {}, [&](const Run& run) {
        pass.solved += run.result.solved() ? 1 : 0;
        pass.proven += run.result.provenOptimal ? 1 : 0;
        pass.moves += run.result.length();
        pass.generated += static_cast<double>(run.result.counters.generated);
    });
    pass.seconds = watch.seconds();
    return pass;
}

/// Returns the mean pass. Tables are ready before the clock starts.
Pass timeSolving(benchmark::State& state, const BoardSet& set, const Method& method, double secondsPerBoard) {
    const PeakMemory memory;
    Batch batch{.lineup = {{method.heuristic}},
                .method = method,
                .limits = {.seconds = secondsPerBoard},
                .reproducible = false};
    batch.setPuzzles(set.puzzles);
    batch.method.tables = openTableStore();
    const Board& goal = set.puzzles.front().goal();
    std::ignore = solve({goal, goal}, batch.method);

    Pass pass;
    double seconds = 0;
    while (state.KeepRunning()) {
        pass = solveAll(batch);
        seconds += pass.seconds;
    }
    pass.seconds = seconds / static_cast<double>(state.iterations());
    state.counters["solved"] = pass.solved;
    state.counters["proven"] = pass.proven;
    state.counters["length"] = pass.moves / std::max(1.0, pass.solved);
    state.counters["generated"] = pass.generated;
    state.counters["per_second"] = pass.generated / pass.seconds;
    memory.report(state);
    return pass;
}

/// Only a method that proved every board has a speed to compare.
std::string comparison(const Pass& pass, const std::optional<Pass>& baseline, double boards) {
    if (pass.proven < boards) {
        return concat("stopped at a limit on ", boards - pass.proven, " of ", boards);
    }
    if (!baseline) {
        return {};
    }
    return concat(baseline->proven < boards ? "at least " : "",
                  std::round(10 * baseline->seconds / pass.seconds) / 10, " times the baseline's speed");
}

template <class Measure>
void add(const std::string& name, const Measure& measure) {
    benchmark::RegisterBenchmark(name.c_str(), measure)
        ->Unit(benchmark::kMillisecond)
        ->MeasureProcessCPUTime()
        ->UseRealTime();
}

void addSolving(const BoardSet& set, const Settings& settings) {
    const Shape shape = set.puzzles.front().shape();
    std::vector<std::pair<std::string, Method>> methods{
        {"baseline",
         {.algorithm = Algorithm::Ida, .heuristic = "manhattan", .sequencePruning = false, .threads = 1}}};
    if (shape.cells() <= 16) {
        methods.push_back(
            {"astar-manhattan", {.algorithm = Algorithm::AStar, .heuristic = "manhattan", .threads = 1}});
        methods.push_back(
            {"ida-manhattan",
             {.algorithm = Algorithm::Ida, .heuristic = "manhattan", .threads = settings.threads}});
    }
    if (hasLargeTables(shape)) {
        methods.push_back({"small-tables", {.threads = settings.threads, .tableSize = TableSize::Small}});
        methods.push_back({"large-tables", {.threads = settings.threads, .tableSize = TableSize::Large}});
    } else {
        methods.push_back({"auto", {.threads = settings.threads}});
    }

    const auto baseline = std::make_shared<std::optional<Pass>>();
    for (const auto& [name, method] : methods) {
        add(concat(set.name, '/', name),
            [&set, &settings, baseline, method, isBaseline = name == "baseline"](benchmark::State& state) {
                const Pass pass = timeSolving(state, set, method, settings.secondsPerBoard);
                state.SetLabel(comparison(pass, isBaseline ? std::nullopt : *baseline,
                                          static_cast<double>(set.puzzles.size())));
                *baseline = isBaseline ? pass : *baseline;
            });
    }
}

/// In memory only, so that the disk's speed stays out of it.
void addBuilding(const BoardSet& set, TableSize tableSize, int threads) {
    add(concat(set.name, tableSize == TableSize::Large ? "/build-large-tables" : "/build-small-tables"),
        [&set, tableSize, threads](benchmark::State& state) {
            const PeakMemory memory;
            const std::vector<Pattern> patterns = patternsOf(set.puzzles.front().goal(), tableSize);
            while (state.KeepRunning()) {
                TableStore store({}, threads);
                const std::size_t bytes =
                    store.patterns(patterns, tableSize, {store.threads(), {}, {}}).bytes();
                state.counters["tables_MB"] = static_cast<double>(bytes) / megabyte;
            }
            memory.report(state);
        });
}

} // namespace

void registerBenchmarks(const Settings& settings) {
    for (const BoardSet& set : settings.sets) {
        addSolving(set, settings);
        if (hasLargeTables(set.puzzles.front().shape())) {
            addBuilding(set, TableSize::Small, settings.threads);
            addBuilding(set, TableSize::Large, settings.threads);
        }
    }
}

} // namespace slidestar::bench
