#pragma once

#include "core/comparison/heat_map.h"
#include "core/comparison/script/dry_run.h"
#include "core/search/solve.h"

#include <functional>

namespace slidestar {

/// A heuristic held against the true distance.
struct CheckReport {
    /// The overestimated board that is fewest moves from the goal.
    struct Counterexample {
        Board board;
        double h;
        int distance;
    };
    /// A move on which h falls by more than the move costs.
    struct Drop {
        Board from;
        Board to;
        double hFrom;
        double hTo;
        int cost;
    };

    std::string heuristic;
    std::size_t states = 0;
    bool exhaustive = false;
    Costs costs = {};
    /// Nothing if no fault was found but none is ruled out: in a sample, or if values are not repeatable.
    std::optional<bool> admissible = {};
    std::optional<bool> consistent = {};
    std::size_t overestimated = 0;
    double largestOverestimate = 0;
    double meanEstimate = 0;
    double meanDistance = 0;
    std::optional<Counterexample> counterexample = {};
    std::optional<Drop> drop = {};
    /// Anything but 0 is inconsistent, even with no drop.
    double hAtGoal = 0;
    /// The admissible built-ins that it is nowhere below.
    std::vector<std::string> dominates = {};
    /// Boards by true distance and h.
    HeatMap spread = {};
    /// Why a script cannot be trusted to give one value for one board; empty if it can.
    std::string unrepeatable = {};
    std::vector<ScriptWarning> warnings = {};
};

/// Checks `method.heuristic` on its threads. A script that passes on every board gets a certificate in
/// `method.tables`, with which its solutions count as proven. Throws InputError, ScriptError or Interrupted.
[[nodiscard]] CheckReport checkHeuristic(const Board& goal, const Costs& costs, const Method& method,
                                         const std::stop_token& stop = {},
                                         const std::function<void(double done)>& progress = {});

} // namespace slidestar
