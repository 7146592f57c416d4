#pragma once

#include "core/puzzle/random.h"
#include "core/search/anytime/guide/guide.h"

#include <deque>

namespace slidestar::training {

/// A few boards in a row from a game, each with the value that the guide should have given it.
struct Segment {
    /// Its place in SelfPlay::goals().
    std::size_t goal;
    Board first;
    /// The move from each board, and that board's value in moves.
    Path moves;
    std::vector<float> targets;
};

struct PlayedGame {
    std::vector<Segment> segments = {};
    bool solved = false;
    int length = 0;
    /// The linear-conflict heuristic at the start.
    int bound = 0;
};

/// The guide plays boards of its own shuffling, on every shape and with the blank's home
/// anywhere.
class SelfPlay {
public:
    /// It reads `weights` for as long as it lives.
    explicit SelfPlay(const Weights& weights);

    [[nodiscard]] const std::vector<Board>& goals() const { return goals_; }

    /// One game by a narrow beam. Its shuffle takes up to `reach` moves for each cell.
    [[nodiscard]] PlayedGame play(double reach, Random random) const;

private:
    [[nodiscard]] std::size_t drawGoal(Random& random) const;

    std::vector<Board> goals_;
    std::deque<Guide> guides_;
};

} // namespace slidestar::training
