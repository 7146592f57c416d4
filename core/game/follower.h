#pragma once

#include "core/puzzle/board.h"

namespace slidestar {

/// Keeps the place of someone who makes the moves of a path on a puzzle of their own, and may slip.
class Follower {
public:
    /// The path leads from `start`, and `step` of its moves have been made.
    Follower(const Board& start, Path path, std::size_t step)
        : start_(start), path_(std::move(path)), step_(step) {}

    /// How many of the path's moves have been made; after a slip, where the path was left.
    [[nodiscard]] std::size_t step() const { return step_; }
    [[nodiscard]] std::size_t steps() const { return path_.size(); }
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
    Path path_;
    std::size_t step_;
    /// The moves since the path was left, less those that were taken back.
    Path slips_;
};

/// The most moves of a path from `start` that lead to `board`; nothing if it does not pass there.
[[nodiscard]] std::optional<std::size_t> stepAt(Board start, std::span<const Move> path, const Board& board);

} // namespace slidestar
