#pragma once

#include "board.h"
#include "costs.h"

namespace slidestar {

enum class Goal : std::uint8_t {
    BlankLast,  ///< 1 2 3/4 5 6/7 8 0
    BlankFirst, ///< 0 1 2/3 4 5/6 7 8
    Spiral      ///< 1 2 3/8 0 4/7 6 5
};
inline constexpr std::array standardGoals{Goal::BlankLast, Goal::BlankFirst, Goal::Spiral};

[[nodiscard]] Board goalBoard(Goal goal, Shape shape);

/// A start and a goal of the same shape, and what the moves between them cost.
class Puzzle {
public:
    /// Throws InputError if the shapes differ, or the costs name a tile that the board does not have.
    Puzzle(const Board& start, const Board& goal, Costs costs = {});
    explicit Puzzle(const Board& start, Goal goal = Goal::BlankLast, Costs costs = {});

    [[nodiscard]] const Board& start() const { return start_; }
    [[nodiscard]] const Board& goal() const { return goal_; }
    [[nodiscard]] const Costs& costs() const { return costs_; }
    [[nodiscard]] Shape shape() const { return start_.shape(); }

    /// The same puzzle from another start, or with other costs.
    [[nodiscard]] Puzzle from(const Board& start) const { return {start, goal_, costs_}; }
    [[nodiscard]] Puzzle with(Costs costs) const { return {start_, goal_, std::move(costs)}; }

    /// Decided by parity, with no search.
    [[nodiscard]] bool solvable() const;

    bool operator==(const Puzzle&) const = default;

private:
    Board start_;
    Board goal_;
    Costs costs_;
};

} // namespace slidestar
