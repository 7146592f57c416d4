#pragma once

#include "core/search/solve.h"
#include "ui/jobs/job.h"

namespace slidestar::ui {

/// A solve's result, with what the panel shows for each step.
struct Solution {
    struct Step {
        /// The tile that slid to give this board; 0 at the start.
        Tile tile;
        /// Nothing if the algorithm uses no heuristic.
        std::optional<double> h;
        double f;
    };

    Result result;
    /// The start, then one for each move.
    std::vector<Step> steps = {};
};

/// Solves in a job, and passes live counters to `progressed` on the interface thread.
[[nodiscard]] Solution findSolution(const Puzzle& puzzle, const Method& method, const Limits& limits,
                                    const Job::Link& link,
                                    const std::function<void(const Progress&)>& progressed);

} // namespace slidestar::ui
