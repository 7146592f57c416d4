#pragma once

#include "core/search/search_heuristic.h"

#include <cmath>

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

/// What an algorithm is given: its task, somewhere to report progress, and its heuristic.
struct SearchContext : SearchTask {
    SearchContext(const Puzzle& puzzleToSolve, Method chosenMethod, const Limits& limits,
                  std::stop_token stop, Observer* observer)
        : SearchTask(puzzleToSolve, std::move(chosenMethod), limits, std::move(stop), observer),
          progress(deadline, observer) {}

    SearchProgress progress;
    SearchHeuristic heuristic{*this, progress};

    /// `bound` is the search's own, which proves something only if the heuristic is admissible.
    void report(const Counters& counters, int bound) {
        progress.searched(counters, heuristic.admissible() ? bound : 0);
    }
    void reportIteration(int bound) const {
        if (pathTracer != nullptr) {
            pathTracer->iterating(bound);
        }
    }
};

} // namespace slidestar
