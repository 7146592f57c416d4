#pragma once

#include "core/search/depth_first/move_filter.h"
#include "core/search/search_context.h"

namespace slidestar {

// A descent is one thread's share of an iteration of IDA*: it visits every state below a given one whose
// g + h is within a bound. Descent (in resumable_ida.cpp) and BatchedDescent do so with one interface:
//
//   run(prefix, cut, cutDepth)  searches below the end of `prefix`. If `cut` is given, it goes no deeper than
//                               `cutDepth`, and adds the path to each state there to `cut`. After any ending
//                               but Exhausted the object is spent.
//   poll()                      hands in the work done since the last poll, and returns whether to go on.
//   nextBound()                 the lowest g + h seen that was above the bound.
//   solution()                  the path, after the ending Solved.

/// Recursion this deep still fits os::largeStack, and is far beyond any shortest solution.
inline constexpr int deepestDescent = 5000;
inline constexpr int noBound = std::numeric_limits<int>::max();

enum class Ending : std::uint8_t { Exhausted, Solved, Abandoned };

struct DescentTask {
    const SearchContext& context;
    /// The context's puzzle, or that puzzle with its start and goal exchanged.
    const Puzzle& puzzle;
    const MoveFilter& filter;
    /// Called every so often with the work done since the last call. Returns whether to go on.
    std::function<bool(const Counters& work)> poll;
    /// Where the polls add up; a tracer is shown it.
    const Counters& totals;
    int bound = noBound;
    /// States generated before this descent, from which to guess its size.
    std::uint64_t earlierWork = 0;
};

/// `work.stored` is the number of states on the deepest path.
inline void addWork(Outcome& outcome, const Counters& work) {
    outcome.counters.expanded += work.expanded;
    outcome.counters.generated += work.generated;
    outcome.counters.stored = std::max(outcome.counters.stored, work.stored);
    outcome.maxDepth = std::max(outcome.maxDepth, static_cast<int>(work.stored) - 1);
}

} // namespace slidestar
