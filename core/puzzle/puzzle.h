#pragma once

#include "board.h"

namespace slidestar {

enum class Goal : std::uint8_t {
    BlankLast,  ///< 1 2 3/4 5 6/7 8 0
    BlankFirst, ///< 0 1 2/3 4 5/6 7 8
    Spiral      ///< 1 2 3/8 0 4/7 6 5
};
inline constexpr std::array standardGoals{Goal::BlankLast, Goal::BlankFirst, Goal::Spiral};

[[nodiscard]] Board goalBoard(Goal goal, Shape shape);

/// A start and a goal of the same shape.
class Puzzle {
public:
    /// Throws InputError if the shapes differ.
    Puzzle(const Board& start, const Board& goal);
    explicit Puzzle(const Board& start, Goal goal = Goal::BlankLast);

    [[nodiscard]] const Board& start() const { return start_; }
    [[nodiscard]] const Board& goal() const { return goal_; }
    [[nodiscard]] Shape shape() const { return start_.shape(); }

    /// Decided by parity, with no search.
    [[nodiscard]] bool solvable() const;

    bool operator==(const Puzzle&) const = default;

private:
    Board start_;
    Board goal_;
};

} // namespace slidestar
