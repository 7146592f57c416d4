#pragma once

#include "core/search/depth_first/walk.h"

namespace slidestar {

// IDA*, after Korf: depth-first search that turns back wherever f = g + h passes a bound. It finds what A*
// finds, but keeps only one path. The `walk` is the board, on which moves are made and unmade; it also
// counts, and watches the limits.

/// Searches below the node wherever f is within the bound. Returns the lowest f that was not.
template <class Walk>
int searchWithinBound(Walk& walk, const typename Walk::Node node, const int bound) {
    int lowestBeyond = noBound;
    if (walk.endsAtGoal(node)) {
        return lowestBeyond;
    }
    const MoveSet moves = walk.expand(node);
    SLIDESTAR_UNROLL // with jumps of its own for each move, the processor guesses far more of them right
        for (const Move move : walk.order()) {
        if (!moves.contains(move)) {
            continue;
        }
        const auto child = walk.child(node, move);
        if (const int f = child.f(); f > bound) {
            lowestBeyond = std::min(lowestBeyond, f);
            continue;
        }
        lowestBeyond = std::min(lowestBeyond, searchWithinBound(walk, walk.enter(node, child), bound));
        walk.leave(child);
        if (walk.over()) { // at the goal, or at a limit
            break;
        }
    }
    return lowestBeyond;
}

/// The bound begins as h at the start, and each iteration raises it to the lowest f that passed it. If h is
/// never too high, no solution costs less than the bound, so the first that is found is a cheapest.
template <class Walk>
void iterativeDeepeningAStar(const SearchContext& context, Walk& walk, int& bound) {
    int nextBound = costAtLeast(*context.heuristic.startEstimate());
    while (!walk.over() && nextBound <= context.highestUsefulF()) {
        bound = nextBound;
        context.reportIteration(bound);
        nextBound = searchWithinBound(walk, walk.start(), bound);
    }
}

} // namespace slidestar
