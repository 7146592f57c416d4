#include "core/game/tutor.h"

#include <algorithm>

namespace slidestar {

std::optional<Tutor::Lesson> Tutor::lessonFor(const Puzzle& puzzle) {
    if (!puzzle.solvable() || puzzle.start() == puzzle.goal()) {
        return std::nullopt;
    }
    if (goal_ != puzzle.goal() || std::ranges::count(lessons_, puzzle.start(), &Lesson::board) == 0) {
        plan(puzzle);
    }
    // Where the plan passes a board twice, what lies between is better left out.
    return *std::find_if(lessons_.rbegin(), lessons_.rend(),
                         [&](const Lesson& lesson) { return lesson.board == puzzle.start(); });
}

void Tutor::plan(const Puzzle& puzzle) {
    goal_ = puzzle.goal();
    lessons_.clear();
    stages_ = 0;
    Board board = puzzle.start();
    for (const HandStage& stage : planByHand(puzzle)) {
        ++stages_;
        for (const HandStep& step : stage.steps) {
            for (const Move move : step.moves) {
                lessons_.push_back({board, move, step.says, stage.tiles, step.aims, stages_});
                board = board.after(move);
            }
        }
    }
}

} // namespace slidestar
