#pragma once

#include "core/search/by_hand/by_hand.h"

namespace slidestar {

/// Says what the method by hand does next, from any board.
///
/// It keeps to one plan for as long as the player does, since a plan made afresh in the middle of a trick
/// could begin that trick again, and so go round in circles.
class Tutor {
public:
    struct Lesson {
        Board board;
        Move next;
        /// See HandStep.
        const char* says;
        std::vector<Tile> tiles;
        std::vector<std::pair<Tile, int>> aims;
        /// The stages before this one are done. From 1.
        std::size_t stage;
    };

    /// Nothing if the puzzle is solved, or cannot be.
    [[nodiscard]] std::optional<Lesson> lessonFor(const Puzzle& puzzle);
    [[nodiscard]] std::size_t stages() const { return stages_; }

private:
    void plan(const Puzzle& puzzle);

    std::optional<Board> goal_;
    std::vector<Lesson> lessons_;
    std::size_t stages_ = 0;
};

} // namespace slidestar
