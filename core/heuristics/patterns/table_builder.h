#pragma once

#include "core/heuristics/patterns/pattern_table.h"
#include "core/system/deadline.h"

#include <functional>

namespace slidestar {

/// How a table may be built or loaded.
struct TableWork {
    int threads = 1;
    Deadline deadline;
    /// Called on the calling thread with the share that is done, from 0 to 1.
    std::function<void(double)> progress;

    /// Passes on the progress. Throws Interrupted when the deadline has passed.
    void report(double done) const {
        deadline.throwIfPassed();
        if (progress) {
            progress(done);
        }
    }
};

/// Fills a table by breadth-first search from the goal. Throws Interrupted or std::bad_alloc.
///
/// The search moves sets, not single entries: each group keeps its frontier as a bitset of orders and pulls
/// the next one from its neighbours. Neighbours always lie on levels of opposite parity, which has two
/// consequences. Threads need no locks, as a level only reads groups that it does not write. And no list of
/// visited entries is needed, as whatever is pulled is either new or in the group's own previous frontier.
[[nodiscard]] PatternTable buildTable(const Pattern& pattern, std::shared_ptr<const PatternIndex> index,
                                      const TableWork& work);

/// The most memory that buildTable() holds at once.
[[nodiscard]] std::size_t buildingBytes(const PatternIndex& index);

} // namespace slidestar
