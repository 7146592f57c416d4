#pragma once

#include "core/puzzle/geometry.h"
#include "core/system/deadline.h"

namespace slidestar {

/// A state machine that keeps depth-first search from trying two sequences of moves with the same effect
/// (after Taylor and Korf). Going half round a 2x2 block one way ends as going half round it the other way
/// does; undoing the last move ends as making no move does.
///
/// A sequence is forbidden if an earlier one (shorter, or first in the order of moves) has the same effect
/// and keeps the blank within the same rectangle, so that it is legal wherever the forbidden one is. The
/// first shortest solution therefore holds no forbidden sequence, and is still found.
class MoveFilter {
public:
    using State = std::uint32_t;

    /// Looks at sequences of up to `longest` moves, at most 14: 0 forbids nothing, and 2 only undoing a move.
    MoveFilter(Shape shape, int longest, const std::array<Move, 4>& order = allMoves,
               const Deadline& deadline = {});

    [[nodiscard]] static MoveSet allowed(State state) { return {state & 0xFU}; }
    [[nodiscard]] State initial() const { return initial_; }
    [[nodiscard]] State after(State state, Move move) const {
        return next_[state >> 4][static_cast<int>(move)];
    }
    [[nodiscard]] std::size_t bytes() const { return next_.size() * sizeof(next_.front()); }

private:
    /// A State is a row of this table, and in its four low bits the moves that are allowed from there.
    std::vector<std::array<State, 4>> next_;
    State initial_ = 0;
};

} // namespace slidestar
