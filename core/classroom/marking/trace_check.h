#pragma once

#include "core/classroom/marking/trace_rule.h"
#include "core/comparison/recorded_search.h"

namespace slidestar {

/// A trace, and what was found of it.
struct CheckedTrace {
    Puzzle puzzle;
    StateSet states;
    PrintedTrace printed;
    /// The search that it is held against. Its heuristic is never Auto, unless the algorithm uses none.
    Method method;
    std::optional<WrongStep> wrong = {};
    std::optional<Verdict::Cause> cause = {};
    /// What the program uses instead, for the causes that have one.
    HeuristicChoice otherHeuristic = {};
    Goal otherGoal = Goal::BlankLast;

    /// The goal, with which a trace may end, is not expanded.
    [[nodiscard]] bool reachesGoal() const {
        return std::ranges::equal(states.cells(printed.steps.back().state), puzzle.goal().cells());
    }
    [[nodiscard]] std::size_t expanded() const { return printed.steps.size() - (reachesGoal() ? 1 : 0); }
};

/// Whether the rule covers the algorithm: one that takes the lowest priority from one open list.
[[nodiscard]] bool canCheckTraces(Algorithm algorithm);

/// The rule for a method that has its tables and names its heuristic. Throws InputError or Interrupted.
[[nodiscard]] TraceRule ruleOf(const Method& method, const Puzzle& puzzle, const std::stop_token& stop);

/// Of the readings of one text, of which there is at least one, the one that is right or else gets furthest.
/// If the method names no heuristic, it is the built-in that does so. Throws InputError or Interrupted.
[[nodiscard]] CheckedTrace checkTrace(std::span<const PrintedTrace> readings, StateSet states,
                                      const Puzzle& puzzle, const Method& method,
                                      const std::stop_token& stop);

/// The trace as a graph search, for a race or a tree.
[[nodiscard]] RecordedSearch recordingOf(const std::shared_ptr<const CheckedTrace>& trace);

} // namespace slidestar
