#include "app/cli/inputs.h"

#include "core/script/script_heuristic.h"
#include "core/system/strings.h"
#include "core/text/board_reader.h"
#include "core/text/goal_text.h"
#include "core/text/pairs.h"

#include <iostream>

namespace slidestar::cli {

namespace {

std::optional<Shape> sizeFrom(const Options& options) {
    try {
        return options.size ? std::optional(readShape(*options.size)) : std::nullopt;
    } catch (const InputError& error) {
        throw InputError(concat("--size: ", error.what()));
    }
}

std::string goalTextFrom(const Options& options) {
    return goalArgument(options.goal.value_or("blank-last"));
}

BoardList boardsIn(std::string_view bytes, const Options& options, std::optional<Shape> shape,
                   const std::string& goal) {
    BoardList boards = readBoards(bytes, shape, goal);
    return options.pairs ? inPairs(boards) : std::move(boards);
}

BoardList boardsFrom(const Options& options, const std::string& goal) {
    if (options.board.has_value() == options.file.has_value()) {
        throw InputError("give either a board, such as \"8 6 7/2 5 4/3 0 1\", or --file FILE");
    }
    const std::optional<Shape> shape = sizeFrom(options);
    if (!options.file) {
        std::error_code error;
        if (options.board && options.board->size() < 250 &&
            std::filesystem::is_regular_file(os::toPath(*options.board), error)) {
            throw InputError(concat(*options.board, " is a file; put --file before it"));
        }
        return boardsIn(options.board.value_or(""), options, shape, goal);
    }
    const bool piped = *options.file == "-";
    try {
        return boardsIn(piped ? readStream(std::cin, boardFileLimit)
                              : readFile(os::toPath(*options.file), boardFileLimit),
                        options, shape, goal);
    } catch (const InputError& error) {
        throw InputError(concat(piped ? "standard input" : *options.file, ": ", error.what()));
    }
}

} // namespace

Board goalFrom(const Options& options, Shape defaultShape) {
    const std::string goal = goalTextFrom(options);
    return readGoal(goal, sizeFrom(options).value_or(shapeOfGoal(goal).value_or(defaultShape)));
}

Batch batchFromText(const Options& options, Console& console) {
    const std::string goal = goalTextFrom(options);
    const auto boards = std::make_shared<const BoardList>(boardsFrom(options, goal));
    console.note(boards->note);
    std::map<std::pair<int, int>, Board> goals;
    for (std::size_t index = 0; index < boards->size(); ++index) {
        const BoardList::Entry entry = (*boards)[index];
        const Shape shape = entry.board.shape();
        const std::pair key(shape.rows(), shape.cols());
        if (!goals.contains(key)) {
            goals.emplace(key, readGoal(goal, shape));
        }
        if (entry.goal && options.goal && *entry.goal != goals.at(key)) {
            throw InputError(concat("line ", entry.line, ": the board names the goal ", goalText(*entry.goal),
                                    ", but --goal names another"));
        }
    }
    const auto puzzleAt = [boards, goals](std::size_t index) {
        const BoardList::Entry entry = (*boards)[index];
        return Puzzle(entry.board, entry.goal
                                       ? *entry.goal
                                       : goals.at({entry.board.shape().rows(), entry.board.shape().cols()}));
    };
    return {
        .boards = boards->size(), .puzzleAt = puzzleAt, .method = options.method, .limits = options.limits};
}

ShufflePlan shufflePlanFrom(const Options& options, Console& console, std::size_t defaultCount) {
    using enum ShuffleKind::Type;
    if (std::ranges::count(
            std::array{options.walk.has_value(), options.misplaced.has_value(), !options.depths.empty()},
            true) > 1) {
        throw InputError("give only one of --walk, --misplaced and --depth");
    }
    ShufflePlan plan{goalFrom(options), options.seed.value_or(drawSeed()),
                     options.count.value_or(defaultCount)};
    if (options.walk) {
        plan.kinds = {{Walk, *options.walk}};
    } else if (options.misplaced) {
        plan.kinds = {{Misplaced, *options.misplaced}};
    } else if (!options.depths.empty()) {
        plan.kinds.clear();
        std::ranges::transform(options.depths, std::back_inserter(plan.kinds),
                               [](int depth) { return ShuffleKind{Depth, depth}; });
    }
    if (!options.seed) {
        console.note(concat("seed: ", plan.seed));
    }
    return plan;
}

Lineup lineupFrom(const Options& options, const Batch& batch) {
    Lineup lineup{{}, options.algorithms, options.weights};
    std::ranges::transform(options.heuristics, std::back_inserter(lineup.heuristics), readHeuristic);
    if (lineup.heuristics.empty()) {
        lineup.heuristics = defaultRivals(batch.puzzleAt(0).shape());
    }
    return lineup;
}

} // namespace slidestar::cli
