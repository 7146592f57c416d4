#pragma once

#include "core/search/solve.h"

#include <functional>

namespace slidestar {

/// A best-first search that another program made, such as a student's. A race and a tree can show it as they
/// show one of ours.
struct RecordedSearch {
    Puzzle puzzle;
    Algorithm algorithm;
    /// Shows an observer its first expansions. The result has their number, and the path if they end at the
    /// goal. Throws InputError or Interrupted.
    std::function<Result(std::size_t expansions, Observer& observer, const std::stop_token& stop)> replay;

    /// The expansions before its first wrong step, or all of them.
    std::size_t rightExpansions = 0;
    /// The board that it takes after those, if any.
    std::optional<Board> taken = {};
    /// Whether that step is wrong; and then the board that it should have taken, if that is another.
    bool wrong = false;
    std::optional<Board> due = {};
};

} // namespace slidestar
