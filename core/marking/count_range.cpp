#include "core/marking/count_range.h"

#include "core/heuristic_check/heuristic_check.h"
#include "core/marking/trace_check.h"

#include <algorithm>

namespace slidestar {

namespace {

/// Larger boards have no check that could prove it, but countRange() sees every move that A* would.
bool mayBeConsistent(const Method& method, const Board& goal, const std::stop_token& stop) {
    const Admissible admissible =
        method.heuristic.kind() ? method.heuristic.kind()->admissible : Admissible::Yes;
    return admissible == Admissible::Unknown && goal.shape().cells() <= maxEnumerableCells
               ? checkHeuristic(goal, method, stop).consistent != false
               : admissible != Admissible::No;
}

} // namespace

CountRange countRange(const Puzzle& puzzle, int shortest, const Method& method, std::size_t memoryBytes,
                      const std::stop_token& stop) {
    constexpr double slack = 1e-9; // of a sum of square roots
    const TraceRule rule = ruleOf(method, puzzle.goal(), stop);
    if (!mayBeConsistent(method, puzzle.goal(), stop) || rule.hOf(puzzle.goal().cells()) > slack) {
        return {CountRange::Known::NotConsistent};
    }
    // Breadth-first search through the states with f up to the shortest length. Since f never falls along a
    // path, that gives each of them its true distance from the start.
    struct Node {
        int g;
        /// The fewest states whose f is that length on any shortest path to here, not counting this one.
        int tied;
        double h;
    };
    StateSet states(puzzle.shape());
    std::vector<Node> nodes{{0, 0, rule.hOf(puzzle.start().cells())}};
    states.add(puzzle.start().cells());
    CountRange range;
    for (StateId state = 0; state < nodes.size(); ++state) {
        Deadline(stop).throwIfPassed();
        const Node node = nodes[state];
        if (node.g + node.h > shortest + slack) {
            continue;
        }
        if (std::ranges::equal(states.cells(state), puzzle.goal().cells())) {
            range.fewest += node.tied;
            continue;
        }
        if (2 * (states.bytes() + nodes.capacity() * sizeof(Node)) >
            memoryBytes) { // both double as they grow
            return {CountRange::Known::TooLarge};
        }
        const bool ties = node.g + node.h > shortest - slack;
        ++range.most;
        range.fewest += ties ? 0 : 1;
        for (const StateId child : states.children(state)) {
            if (child == nodes.size()) {
                nodes.push_back({node.g + 1, INT32_MAX, rule.hOf(states.cells(child))});
            }
            if (child != noState && nodes[child].g == node.g + 1) {
                nodes[child].tied = std::min(nodes[child].tied, node.tied + (ties ? 1 : 0));
            }
            if (child != noState && node.h > nodes[child].h + 1 + slack) {
                return {CountRange::Known::NotConsistent};
            }
        }
    }
    return range;
}

} // namespace slidestar
