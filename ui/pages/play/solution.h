#pragma once

#include "core/heuristics/heuristic.h"
#include "core/search/algorithms.h"
#include "ui/jobs/job.h"

namespace slidestar::ui {

/// A solve's result, with what the panel shows for each step.
struct Solution {
    struct Step {
        /// The tile that slid to give this board; 0 at the start.
        Tile tile;
        /// Nothing if the algorithm uses no heuristic.
        std::optional<double> h;
        std::optional<double> f;
    };

    Result result;
    /// The start, then one for each move.
    std::vector<Step> steps = {};
    /// How it was found, in words.
    QString method = {};
    /// A solution from a saved game has its moves, and no metrics.
    bool measured = true;
};

/// What a search hands back.
struct Found {
    Solution solution;
    /// The heuristic that gave the steps their h; null if there is none.
    std::shared_ptr<Heuristic> heuristic = {};
    bool stopped = false;
};

[[nodiscard]] std::vector<Solution::Step> stepsOf(Board board, const Result& result,
                                                  const Heuristic* heuristic = nullptr);

/// Solves in a job, and passes live counters to `progressed` on the interface thread.
[[nodiscard]] Found findSolution(const Puzzle& puzzle, const Method& method, const Limits& limits,
                                 const Job::Link& link,
                                 const std::function<void(const Progress&)>& progressed);

} // namespace slidestar::ui
