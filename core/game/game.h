#pragma once

#include "core/puzzle/puzzle.h"

namespace slidestar {

/// A puzzle and the moves made on it. Undo, redo and replay are all changes of `position`.
class Game {
public:
    explicit Game(const Puzzle& puzzle) : puzzle_(puzzle), board_(puzzle.start()) {}

    [[nodiscard]] const Puzzle& puzzle() const { return puzzle_; }
    [[nodiscard]] const Board& board() const { return board_; }
    [[nodiscard]] bool solved() const { return board_ == puzzle_.goal(); }

    /// What is left to do: from the current board to the goal.
    [[nodiscard]] Puzzle remaining() const { return puzzle_.from(board_); }
    /// What the moves that led here cost.
    [[nodiscard]] Cost spent() const { return spent_; }

    /// The moves that led to the current board, and those that were undone and can be redone.
    [[nodiscard]] std::span<const Move> played() const { return std::span(moves_).first(position_); }
    [[nodiscard]] std::span<const Move> undone() const { return std::span(moves_).subspan(position_); }
    /// Both together.
    [[nodiscard]] const Path& moves() const { return moves_; }
    [[nodiscard]] std::size_t position() const { return position_; }

    /// Makes a move if it is legal. Undone moves are forgotten, unless this is the first of them.
    bool play(Move move);

    /// Goes to the board after `position` moves, or to the last if there are fewer.
    void seek(std::size_t position);

    /// Makes `moves` the future of the current board, for seek() to walk along.
    void layAhead(std::span<const Move> moves);

    bool operator==(const Game&) const = default;

private:
    Puzzle puzzle_;
    Board board_;
    Path moves_;
    std::size_t position_ = 0;
    Cost spent_ = 0;
};

} // namespace slidestar
