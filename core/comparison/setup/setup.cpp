#include "core/comparison/setup/setup.h"

#include "core/reading/text/goal_text.h"
#include "core/reading/text/read_board.h"
#include "core/system/strings.h"

namespace slidestar {

void Setup::setPuzzle(const Puzzle& puzzle) {
    board = toText(puzzle.start());
    goal = goalText(puzzle.goal());
    costs = puzzle.costs();
}

void Setup::setGoal(const Board& goalBoard) {
    size = toText(goalBoard.shape());
    goal = goalText(goalBoard);
}

void Setup::setShuffles(const ShufflePlan& plan) {
    setGoal(plan.goal);
    count = plan.count;
    seed = plan.seed;
    distinct = plan.distinct;
    walk.reset();
    misplaced.reset();
    depths.clear();
    for (const auto [type, amount] : plan.kinds) {
        switch (type) {
        case ShuffleKind::Type::Uniform: break;
        case ShuffleKind::Type::Walk: walk = amount; break;
        case ShuffleKind::Type::Misplaced: misplaced = amount; break;
        case ShuffleKind::Type::Depth: depths.push_back(amount); break;
        }
    }
}

std::optional<Shape> sizeFrom(const Setup& setup) {
    try {
        return setup.size ? std::optional(readShape(*setup.size)) : std::nullopt;
    } catch (const InputError& error) {
        throw InputError(concat("--size: ", error.what()));
    }
}

std::string goalTextFrom(const Setup& setup) {
    return goalArgument(setup.goal.value_or("blank-last"));
}

Board goalFrom(const Setup& setup, Shape defaultShape) {
    const std::string goal = goalTextFrom(setup);
    return readGoal(goal, sizeFrom(setup).value_or(shapeOfGoal(goal).value_or(defaultShape)));
}

Puzzle puzzleFrom(const Setup& setup) {
    const Board start = readBoard(setup.board.value_or(""), sizeFrom(setup));
    return {start, readGoal(goalTextFrom(setup), start.shape()), setup.costs};
}

Board firstGoalOf(const Setup& setup) {
    return setup.puzzles ? setup.puzzles->front().goal()
           : setup.board ? puzzleFrom(setup).goal()
                         : goalFrom(setup);
}

Rules rulesOf(const Setup& setup) {
    return {firstGoalOf(setup).shape(), setup.costs};
}

ShufflePlan shufflesFrom(const Setup& setup, std::size_t defaultCount) {
    using enum ShuffleKind::Type;
    if (std::ranges::count(
            std::array{setup.walk.has_value(), setup.misplaced.has_value(), !setup.depths.empty()}, true) >
        1) {
        throw InputError("give only one of --walk, --misplaced and --depth");
    }
    ShufflePlan plan{goalFrom(setup), setup.seed ? *setup.seed : drawSeed(),
                     setup.count.value_or(defaultCount)};
    plan.distinct = setup.distinct;
    if (setup.walk) {
        plan.kinds = {{Walk, *setup.walk}};
    } else if (setup.misplaced) {
        plan.kinds = {{Misplaced, *setup.misplaced}};
    } else if (!setup.depths.empty()) {
        plan.kinds.clear();
        std::ranges::transform(setup.depths, std::back_inserter(plan.kinds),
                               [](int depth) { return ShuffleKind{Depth, depth}; });
    }
    return plan;
}

Lineup lineupFrom(const Setup& setup, const Rules& rules) {
    Lineup lineup = setup.lineup;
    if (lineup.heuristics.empty()) {
        lineup.heuristics = defaultRivals(rules);
    }
    return lineup;
}

Batch batchFrom(const Setup& setup, const std::stop_token& stop) {
    Batch batch{.method = setup.method, .limits = setup.limits};
    if (setup.puzzles) {
        batch.setPuzzles(*setup.puzzles);
    } else {
        const ShufflePlan plan = shufflesFrom(setup);
        batch.setPuzzles(plan.puzzles(setup.method.tables, stop));
        batch.depthAt = [plan](std::size_t index) { return plan.depthAt(index); };
    }
    batch.puzzleAt = [boardAt = batch.puzzleAt, costs = setup.costs](std::size_t index) {
        return boardAt(index).with(costs);
    };
    batch.lineup = lineupFrom(setup, batch.puzzleAt(0));
    return batch;
}

} // namespace slidestar
