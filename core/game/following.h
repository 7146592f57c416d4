#pragma once

#include "core/game/solution.h"

namespace slidestar {

/// Follow along: the place of someone who makes a solution's moves on a puzzle of their own, and may slip.
class Following {
public:
    /// The solution is one of the game's, and `step` moves of its path have been made.
    Following(const Game& game, Solution solution, std::size_t step)
        : start_(solution.startIn(game)), solution_(std::move(solution)), step_(step) {}

    [[nodiscard]] const Solution& solution() const { return solution_; }
    /// How many of the path's moves have been made; after a slip, where the path was left.
    [[nodiscard]] std::size_t step() const { return step_; }
    [[nodiscard]] std::size_t steps() const { return solution_.path().size(); }
    /// How many moves lead back to the path.
    [[nodiscard]] std::size_t astray() const { return slips_.size(); }

    /// Up to `most` of the moves to make: back to the path, and then along it.
    [[nodiscard]] Path ahead(std::size_t most) const;
    /// The first of them; nothing at the end.
    [[nodiscard]] std::optional<Move> next() const;
    /// The move that takes back the last one; nothing at the start.
    [[nodiscard]] std::optional<Move> back() const;

    /// Any move was made, and gave this board.
    void moved(Move move, const Board& board);

private:
    Board start_;
    Solution solution_;
    std::size_t step_;
    /// The moves since the path was left, less those that were taken back.
    Path slips_;
};

/// After how many moves the path from `start` is at `board` for the last time; nothing if it never is.
[[nodiscard]] std::optional<std::size_t> stepAt(Board start, std::span<const Move> path, const Board& board);

} // namespace slidestar
