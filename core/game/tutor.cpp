#include "core/game/tutor.h"

#include "core/game/search_outcome.h"

#include <algorithm>
#include <utility>

namespace slidestar {

Tutor::Tutor(const Puzzle& puzzle) : goal_(puzzle.goal()) {
    see(puzzle.start(), false);
}

void Tutor::see(const Board& board, bool byHand) {
    const std::optional<Instruction> before = std::exchange(instruction_, instructionFor(board));
    if (!byHand || !instruction_ || (setback_ && instruction_->stage > setback_->stage)) {
        setback_.reset();
    } else if (before && instruction_->stage < before->stage) {
        setback_ = setbackFrom(before->board);
    }

    justReached_ = false;
    if (!tried_) {
        return;
    }
    // An aim for the second tile of a pair holds only while the first waits where it was.
    const Tile first = tried_->tiles.front();
    const bool outdated =
        tried_->aims.front().first != first && board.cellOf(first) != tried_->board.cellOf(first);
    const auto placed = [&](const std::pair<Tile, int>& aim) { return board.at(aim.second) == aim.first; };
    justReached_ = byHand && !setback_ &&
                   (!instruction_ || instruction_->stage > tried_->stage ||
                    (!outdated && std::ranges::all_of(tried_->aims, placed)));
    if (justReached_ || outdated || !instruction_ || instruction_->stage != tried_->stage) {
        tried_ = instruction_;
    }
}

void Tutor::letTry(bool alone) {
    tried_ = alone ? instruction_ : std::nullopt;
    justReached_ = false;
}

std::optional<Tutor::Instruction> Tutor::instructionFor(const Board& board) {
    if (board == goal_ || !Puzzle(board, goal_).solvable()) {
        return std::nullopt;
    }
    if (std::ranges::count(plan_, board, &Instruction::board) == 0) {
        plan(board);
    }
    // Where the plan passes a board twice, what lies between is better left out.
    return *std::find_if(plan_.rbegin(), plan_.rend(),
                         [&](const Instruction& each) { return each.board == board; });
}

void Tutor::plan(const Board& start) {
    plan_.clear();
    stages_ = 0;
    Board board = start;
    for (const HandStage& stage : planByHand({start, goal_})) {
        ++stages_;
        for (const HandStep& step : stage.steps) {
            const std::vector<Tile> slid = tilesSlid(board, step.moves);
            const auto inHand = [&](Tile tile) {
                return std::ranges::count(step.aims, tile, &std::pair<Tile, int>::first) > 0;
            };
            for (std::ptrdiff_t index = 0; index < std::ssize(slid);
                 board = board.after(step.moves[index++])) {
                const auto tile = std::find_if(slid.begin() + index, slid.end(), inHand);
                const std::ptrdiff_t end = std::min(tile - slid.begin() + 1, std::ssize(slid));
                plan_.push_back({board, Path(step.moves.begin() + index, step.moves.begin() + end),
                                 tile != slid.end() ? *tile : Tile{0}, step.words, step.aims, stage.tiles,
                                 stages_});
            }
        }
    }
}

Tutor::Setback Tutor::setbackFrom(const Board& before) const {
    const Shape shape = goal_.shape();
    const Tile tile = *std::ranges::find_if(instruction_->tiles, [&](Tile each) {
        return instruction_->board.cellOf(each) != goal_.cellOf(each);
    });
    const auto rowOf = [&](const Board& board) {
        return board.cells().subspan(shape.cellAt(shape.rowOf(goal_.cellOf(tile)), 0), shape.cols());
    };
    return {tile, instruction_->stage, std::ranges::equal(rowOf(before), rowOf(goal_))};
}

} // namespace slidestar
