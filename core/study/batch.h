#pragma once

#include "core/search/solve.h"
#include "core/study/shuffler.h"

#include <functional>

namespace slidestar {

/// Many solves: every board with every heuristic.
struct Batch {
    std::size_t boards = 0;
    /// Called from any thread.
    std::function<Puzzle(std::size_t index)> puzzleAt = {};
    std::vector<HeuristicChoice> heuristics = {HeuristicChoice()};
    /// Its threads share the solves between them; its heuristic is not used.
    Method method = {};
    Limits limits = {};
    /// Whether counters must depend on the input alone. If not, a lone solve takes all threads, and tables
    /// that happen to be cached are used.
    bool reproducible = true;
    /// Whether the heuristics are being compared: see makeFair().
    bool comparing = true;

    void setPuzzles(std::vector<Puzzle> puzzles);
};

struct Run {
    std::size_t board;
    std::size_t heuristic;
    Puzzle puzzle;
    Result result;
};

/// Calls `deliver` for each run, one call at a time and in input order. After a stop request it delivers the
/// runs that were begun, and returns. `observer` sees the solves of the calling thread; if it traces, that is
/// all of them. Throws InputError before any run if the method does not suit a board.
void runBatch(const Batch& batch, const std::stop_token& stop, const std::function<void(Run)>& deliver,
              Observer* observer = nullptr);

[[nodiscard]] RepeatCounter repeatsIn(const Batch& batch);

/// Credits a heuristic with its own work alone. The beams of the anytime search follow the pattern tables
/// whichever heuristic is named, so for any other, Auto becomes IDA* with the same time limit.
void makeFair(Method& method, Limits& limits, Shape shape);

/// The heuristics to compare when the user has not chosen: from weak to strong, all able to finish on this
/// shape.
[[nodiscard]] std::vector<HeuristicChoice> defaultRivals(Shape shape);

} // namespace slidestar
