#include "core/classroom/marking/count_range.h"

#include "core/classroom/marking/trace_check.h"
#include "core/comparison/check/heuristic_check.h"
#include "core/search/search_context.h"

#include <algorithm>
#include <map>

namespace slidestar {

namespace {

/// Larger boards have no check that could prove it, but countRange() sees every move that A* would.
bool mayBeConsistent(const Method& method, const Puzzle& puzzle, const std::stop_token& stop) {
    const Admissible admissible =
        method.heuristic.kind() ? method.heuristic.kind()->admissible : Admissible::Yes;
    return admissible == Admissible::Unknown && puzzle.shape().cells() <= maxEnumerableCells
               ? checkHeuristic(puzzle.goal(), puzzle.costs(), method, stop).consistent != false
               : admissible != Admissible::No;
}

} // namespace

CountRange countRange(const Puzzle& puzzle, Cost distance, const Method& method, std::size_t memoryBytes,
                      const std::stop_token& stop) {
    const TraceRule rule = ruleOf(method, puzzle, stop);
    if (!mayBeConsistent(method, puzzle, stop) || isBelow(0, rule.hOf(puzzle.goal().cells()))) {
        return {CountRange::Known::NotConsistent};
    }
    // Uniform-cost search through the states with f up to the true distance. Since f never falls along a
    // path, that gives each of them its least g.
    struct Node {
        int g;
        /// The fewest states whose f is that distance on any cheapest path to here, not counting this one.
        int tied;
        double h;
    };
    const auto limit = static_cast<double>(distance);
    StateSet states(puzzle.shape());
    std::vector<Node> nodes{{0, 0, rule.hOf(puzzle.start().cells())}};
    std::map<int, std::vector<StateId>> open{{0, {states.add(puzzle.start().cells())}}}; // by g
    CountRange range;
    const auto expand = [&](StateId state, const Node node) {
        const int ties = isTie(node.g + node.h, limit) ? 1 : 0;
        ++range.most;
        range.fewest += 1 - ties;
        states.forEachChild(state, rule.costs, [&](StateId child, int cost) {
            if (child == nodes.size()) {
                nodes.push_back({INT32_MAX, 0, rule.hOf(states.cells(child))});
            }
            Node& next = nodes[child];
            if (const int g = plusMove(node.g, cost); g < next.g) {
                next = {g, node.tied + ties, next.h};
                if (!isBelow(limit, g + next.h)) {
                    open[g].push_back(child);
                }
            } else if (g == next.g) {
                next.tied = std::min(next.tied, node.tied + ties);
            }
            if (isBelow(next.h + cost, node.h)) {
                range.known = CountRange::Known::NotConsistent;
            }
        });
    };
    const Deadline deadline(stop);
    while (!open.empty()) {
        const auto level = open.extract(open.begin());
        for (const StateId state : level.mapped()) {
            deadline.throwIfPassed();
            if (std::ranges::equal(states.cells(state), puzzle.goal().cells())) {
                range.fewest += nodes[state].g == level.key() ? nodes[state].tied : 0;
            } else if (2 * (states.bytes() + nodes.capacity() * sizeof(Node)) >
                       memoryBytes) { // both double as they grow
                return {CountRange::Known::TooLarge};
            } else if (nodes[state].g == level.key()) {
                expand(state, nodes[state]);
            }
            if (range.known != CountRange::Known::Yes) {
                return {range.known};
            }
        }
    }
    return range;
}

} // namespace slidestar
