#include "app/cli/inputs.h"

#include "core/system/strings.h"
#include "core/text/board_reader.h"
#include "core/text/goal_text.h"
#include "core/text/pairs.h"

#include <iostream>
#include <map>

namespace slidestar::cli {

namespace {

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
    ShufflePlan plan = shufflesFrom(options, defaultCount);
    if (!options.seed) {
        console.note(concat("seed: ", plan.seed));
    }
    return plan;
}

} // namespace slidestar::cli
