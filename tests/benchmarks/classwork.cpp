#include "tests/benchmarks/classwork.h"

#include "core/classroom/marking/hand_ins.h"
#include "core/classroom/marking/marker.h"
#include "core/classroom/worksheet/worksheet_words.h"
#include "core/reading/text/move_text.h"
#include "core/reading/text/read_board.h"
#include "core/search/shuffle/shuffler.h"
#include "core/system/files.h"
#include "tests/support/student.h"

#include <benchmark/benchmark.h>

#include <fstream>

namespace slidestar::bench {

namespace {

/// Each measure starts with no tables, as the terminal does.
Setup assignment(Algorithm algorithm) {
    return {.method = {.algorithm = algorithm, .heuristic = "manhattan", .tables = openTableStore({})}};
}

/// With `slip`, every cause before the right one is tried too.
void markTrace(benchmark::State& state, int form, std::optional<Verdict::Cause> slip) {
    Random random(1);
    const Algorithm algorithm = slip ? Algorithm::AStar : Algorithm::UniformCost;
    const Puzzle puzzle(readBoard("8 6 7/2 5 4/3 0 1"));
    const std::string text =
        test::Student::printed(test::Student(puzzle, random, slip, algorithm).search(state.range(0)), form);
    for ([[maybe_unused]] const auto iteration : state) {
        const Verdict verdict = Marker(assignment(algorithm), ReadAs::Auto, english()).markText(text);
        state.counters["expanded"] = static_cast<double>(verdict.expanded.value());
    }
}

void markFolder(benchmark::State& state) {
    const std::filesystem::path folder =
        std::filesystem::temp_directory_path() / concat("slidestar-hand-ins-", drawSeed());
    std::filesystem::create_directories(folder);
    const Setup setup = assignment(Algorithm::AStar);
    int student = 0;
    for (const Puzzle& puzzle : ShufflePlan{goalFrom(setup), 1, 600}.puzzles(setup.method.tables)) {
        std::ofstream file(folder / std::to_string(++student));
        Board board = puzzle.start();
        file << test::Student::spelt(board, " ", "\n") << "\n\n";
        for (const Move move : solve(puzzle, setup.method).moves) {
            board = board.after(move);
            file << moveName(move) << '\n'
                 << (student % 2 == 0 ? test::Student::spelt(board, " ", "\n") + "\n\n" : "");
        }
    }
    for ([[maybe_unused]] const auto iteration : state) {

        Marker marker(assignment(Algorithm::AStar), ReadAs::Auto, english());
        state.counters["right"] = static_cast<double>(
            std::ranges::count_if(handInsAt(folder), [&](const std::filesystem::path& file) {
                return !marker.markFile(file).fault;
            }));
    }
    std::filesystem::remove_all(folder);
}

void writeWorksheet(benchmark::State& state) {
    for ([[maybe_unused]] const auto iteration : state) {
        Setup setup = assignment(Algorithm::AStar);
        setup.count = 600;
        setup.seed = 1;
        const Worksheet sheet = makeWorksheet(setup, {});
        state.counters["bytes"] = static_cast<double>(worksheetLatex(sheet, false, english()).size() +
                                                      worksheetLatex(sheet, true, english()).size());
    }
}

} // namespace

void registerClasswork() {
    for (benchmark::internal::Benchmark* each :
         {benchmark::RegisterBenchmark("class/trace/lines", markTrace, 0, std::nullopt),
          benchmark::RegisterBenchmark("class/trace/grids", markTrace, 1, std::nullopt),
          benchmark::RegisterBenchmark("class/trace/slip", markTrace, 0, Verdict::Cause::IgnoresH)}) {
        each->Arg(18'000)->Arg(180'000)->Unit(benchmark::kMillisecond);
    }
    benchmark::RegisterBenchmark("class/solutions/600", markFolder)->Unit(benchmark::kMillisecond);
    benchmark::RegisterBenchmark("class/worksheet/600", writeWorksheet)->Unit(benchmark::kMillisecond);
}

} // namespace slidestar::bench
