#pragma once

#include "core/comparison/lineup.h"
#include "core/search/shuffle/shuffler.h"

#include <functional>

namespace slidestar {

/// Many solves: every board with every contender.
struct Batch {
    std::size_t boards = 0;
    /// Called from any thread. All have the same costs.
    std::function<Puzzle(std::size_t index)> puzzleAt = {};
    /// A board's true distance, if it was made to have one.
    std::function<std::optional<int>(std::size_t index)> depthAt = {};
    Lineup lineup = {};
    /// Its threads share the solves between them; its heuristic is not used.
    Method method = {};
    Limits limits = {};
    /// Whether counters must depend on the input alone. If not, a lone solve takes all threads, and tables
    /// that happen to be cached are used.
    bool reproducible = true;
    /// Whether the heuristics are being compared: see Contender::adapt().
    bool comparing = true;

    [[nodiscard]] Costs costs() const { return boards > 0 ? puzzleAt(0).costs() : Costs(); }
    void setPuzzles(std::vector<Puzzle> puzzles);
    [[nodiscard]] std::vector<Contender> contenders() const { return lineup.contenders(method); }
};

struct Run {
    std::size_t board;
    std::size_t contender;
    Puzzle puzzle;
    Result result;
};

/// Calls `deliver` for each run, one call at a time and in input order. After a stop request it delivers the
/// runs that were begun, and returns. `observer` sees the solves of the calling thread; if it traces, that is
/// all of them. Throws InputError before any run if the method does not suit a board, or one of its
/// conventions suits no run.
void runBatch(const Batch& batch, const std::stop_token& stop, const std::function<void(Run)>& deliver,
              Observer* observer = nullptr);

[[nodiscard]] RepeatCounter repeatsIn(const Batch& batch);

} // namespace slidestar
