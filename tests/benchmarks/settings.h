#pragma once

#include "core/puzzle/puzzle.h"

#include <string>

namespace slidestar::bench {

/// Boards of one shape that are timed together.
struct BoardSet {
    std::string name;
    std::vector<Puzzle> puzzles;
};

struct Settings {
    std::vector<BoardSet> sets;
    double secondsPerBoard = 2;
    /// 0 uses every core.
    int threads = 0;
};

/// The flags that Google Benchmark has left over. Throws InputError.
[[nodiscard]] Settings readSettings(std::span<char* const> arguments);

inline constexpr const char* usage = R"(slidestar-bench [FLAGS]

Times seeded 3x3, 4x4, 5x5 and 10x10 boards, each method beside plain IDA* with Manhattan distance.

  --file FILE           the boards of this file instead
  --size RxC            only this shape; with --file, how flat lists are cut into rows
  --goal NAME|BOARD     blank-last by default
  --count N             boards of each shape; with --file, the first N
  --seed S              1 by default
  --time-limit SECONDS  for each board, 2 by default
  --threads N           every core by default

The flags of Google Benchmark work too, among them --benchmark_filter=REGEX,
--benchmark_repetitions=N and --benchmark_format=json.
)";

} // namespace slidestar::bench
