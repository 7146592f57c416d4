#pragma once

#include "core/search/search_heuristic.h"
#include "core/system/compiler.h"

#include <atomic>
#include <cmath>

namespace slidestar {

/// A search caps g and h at this, so that their sum fits an int. A capped value is still a lower bound.
inline constexpr int highestCost = 1'000'000'000;

[[nodiscard]] constexpr int plusMove(int g, int costOfMove) {
    return std::min(g + costOfMove, highestCost);
}

/// The least whole cost that is not below `estimate`.
[[nodiscard]] inline int costAtLeast(double estimate) {
    const double capped = std::min<double>(estimate, highestCost);
    return static_cast<int>(std::ceil(capped - roundingErrorOf(capped)));
}

/// How a search ended, before solve() has judged what that proves.
struct Outcome {
    Status status = Status::Solved;
    Path moves = {};
    Counters counters = {};
    /// No solution within the depth limit costs less, if the heuristic is admissible.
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

    /// Records that the depth limit kept a state with this g + h from being expanded. Any thread may call it.
    SLIDESTAR_NEVER_INLINE void leaveUnexpanded(double f) const {
        const int least = costAtLeast(f);
        for (int known = lowestUnexpanded_;
             least < known && !lowestUnexpanded_.compare_exchange_weak(known, least);) {
        }
    }

    /// What a search's own bound proves of the puzzle's solutions.
    [[nodiscard]] int proven(int bound) const {
        if (!heuristic.admissible() || algorithm.ignores(puzzle.costs())) {
            return 0;
        }
        // With costs, a path beyond the depth limit can be cheaper than all within it.
        return costs.given() ? std::min<int>(bound, lowestUnexpanded_) : bound;
    }

    /// No state with a higher f leads to a solution within the depth limit. An f that may be too high rules
    /// nothing out.
    [[nodiscard]] int highestUsefulF() const {
        constexpr int anyF = 2 * highestCost;
        return heuristic.admissible() ? std::min(costLimit, anyF) : anyF;
    }

    void report(const Counters& counters, int bound) {
        progress.searched(counters, proven(bound), isCircling(counters));
    }
    void reportIteration(int bound) const {
        if (pathTracer != nullptr) {
            pathTracer->iterating(bound);
        }
    }

private:
    /// A search with no record of states cannot tell that cheap moves have led back to where it was. We take
    /// it to be circling once its expansions are ten times the number of boards, since A* would have ended
    /// long before.
    [[nodiscard]] bool isCircling(const Counters& counters) const {
        const int cells = puzzle.shape().cells();
        return costs.given() && algorithm.openList == OpenList::None && cells <= maxEnumerableCells &&
               counters.expanded > std::uint64_t{10} * solvableBoardCount(cells);
    }

    mutable std::atomic<int> lowestUnexpanded_ = std::numeric_limits<int>::max();
};

} // namespace slidestar
