#include "tests/benchmarks/reading.h"

#include "core/reading/text/board_reader.h"

#include <benchmark/benchmark.h>

namespace slidestar::bench {

namespace {

/// A file is `head`, then as many of `item` as fit, then `tail`.
struct FileForm {
    std::string name;
    std::string head;
    std::string item;
    std::string tail = {};
};

void measureReading(benchmark::State& state, const FileForm& form) {
    const auto size = static_cast<std::size_t>(state.range(0)) * megabyte;
    std::string text = form.head;
    while (text.size() + form.item.size() + form.tail.size() <= size) {
        text += form.item;
    }
    text += form.tail;
    for ([[maybe_unused]] const auto iteration : state) {
        state.counters["boards"] = static_cast<double>(readBoards(text).size());
    }
    state.SetBytesProcessed(state.iterations() * std::ssize(text));
    state.SetComplexityN(state.range(0));
}

} // namespace

void registerReading() {
    for (const FileForm& form :
         {FileForm{"lines", "", "2 8 7 11 5 0 4 15 13 9 14 3 1 10 6 12 42\n"},
          FileForm{"grids", "", "3\n8 6 7\n2 5 4\n3 0 1\n\n"},
          FileForm{"brackets", "[", "[[8,6,7],[2,5,4],[3,0,1]],", "]"},
          FileForm{"table", "board,goal,length\n", "8 6 7/2 5 4/3 0 1,blank-last,31\n"}}) {
        benchmark::RegisterBenchmark(("read/" + form.name + "/MB").c_str(), measureReading, form)
            ->RangeMultiplier(4)
            ->Range(1, static_cast<std::int64_t>(boardFileLimit.bytes / megabyte))
            ->Unit(benchmark::kMillisecond)
            ->Complexity(benchmark::oN);
    }
}

} // namespace slidestar::bench
