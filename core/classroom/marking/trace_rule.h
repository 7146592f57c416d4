#pragma once

#include "core/classroom/marking/printed_trace.h"
#include "core/classroom/marking/verdict.h"
#include "core/heuristics/heuristic.h"
#include "core/search/algorithms.h"

#include <functional>

namespace slidestar {

/// A search that a trace is held against: the right one, or one with a slip.
struct TraceRule {
    const AlgorithmInfo* algorithm;
    double weight = 1;
    /// Those that the algorithm goes by.
    Costs costs = {};
    /// Empty for an algorithm that uses no heuristic.
    std::function<double(Cells)> h = {};
    /// Only a board's first offer counts.
    bool keepsFirstPath = false;

    [[nodiscard]] double hOf(Cells cells) const { return h ? h(cells) : 0; }
    [[nodiscard]] double priority(int g, double hValue) const { return algorithm->f(g, hValue, weight); }
};

/// A board in the frontier.
struct Offer {
    StateId state;
    int g;
    /// The expansion that made it, from 1; 0 for the start.
    std::uint32_t from;
};

/// The first wrong expansion of a trace.
struct WrongStep {
    Verdict::Fault fault;
    /// From 1.
    std::size_t step;
    /// The board's own offer, if it has one; and the best of a board that has never been expanded.
    std::optional<Offer> taken = {};
    std::optional<Offer> lowest = {};
};

/// Holds for graph search, tree search and any way to break ties. Each expansion offers all its children, at
/// its own g plus the move's cost. An expansion is right if its h is the heuristic's, it uses up an offer
/// with its g, and no board that has never been expanded has an offer of a lower priority. Throws
/// Interrupted.
[[nodiscard]] std::optional<WrongStep> firstWrongStep(const PrintedTrace& trace, StateSet& states,
                                                      const Puzzle& puzzle, const TraceRule& rule,
                                                      const std::stop_token& stop);

} // namespace slidestar
