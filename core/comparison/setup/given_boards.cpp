#include "core/comparison/setup/given_boards.h"

#include "core/reading/pictures/image.h"
#include "core/reading/text/board_reader.h"
#include "core/reading/text/goal_text.h"
#include "core/system/os.h"
#include "core/system/strings.h"

#include <map>

namespace slidestar {

namespace {

BoardList boardsIn(std::string_view bytes, const Setup& setup, std::optional<Shape> shape,
                   const std::string& goal) {
    BoardList boards = readBoards(bytes, shape, goal);
    return setup.pairs ? inPairs(boards) : std::move(boards);
}

BoardList boardsFrom(const Setup& setup, const std::string& goal) {
    if (setup.board.has_value() == setup.file.has_value()) {
        throw InputError("give either a board, such as \"8 6 7/2 5 4/3 0 1\", or --file FILE");
    }
    const std::optional<Shape> shape = sizeFrom(setup);
    if (!setup.file) {
        std::error_code error;
        if (setup.board && setup.board->size() < 250 &&
            std::filesystem::is_regular_file(os::toPath(*setup.board), error)) {
            throw InputError(concat(*setup.board, " is a file; put --file before it"));
        }
        return boardsIn(setup.board.value_or(""), setup, shape, goal);
    }
    const bool piped = *setup.file == "-";
    try {
        const auto attached = setup.attachments->find(*setup.file);
        const std::string bytes = attached != setup.attachments->end() ? attached->second
                                  : piped                              ? readStandardInput(boardFileLimit)
                                          : readFile(os::toPath(*setup.file), boardFileLimit);
        if (vision::isHeic(bytes)) {
            throw InputError("this is a HEIC photo; save it as JPEG or PNG, and read that with "
                             "slidestar --print-board");
        }
        return boardsIn(bytes, setup, shape, goal);
    } catch (const InputError& error) {
        throw InputError(concat(piped ? "standard input" : *setup.file, ": ", error.what()));
    }
}

} // namespace

Batch batchOfBoards(Setup setup, const std::function<void(const std::string&)>& note) {
    const std::string goal = goalTextFrom(setup);
    const auto boards = std::make_shared<const BoardList>(boardsFrom(setup, goal));
    if (boards->costs.given()) {
        if (setup.costs.given() && setup.costs != boards->costs) {
            throw InputError(
                concat("the board names the costs ", boards->costs.text(), ", but --costs names others"));
        }
        setup.costs = boards->costs;
    }
    note(boards->note);
    std::map<std::pair<int, int>, Board> goals;
    for (std::size_t index = 0; index < boards->size(); ++index) {
        const BoardList::Entry entry = (*boards)[index];
        const Shape shape = entry.board.shape();
        const std::pair key(shape.rows(), shape.cols());
        if (!goals.contains(key)) {
            setup.costs.requireFit(shape);
            goals.emplace(key, readGoal(goal, shape));
        }
        if (entry.goal && setup.goal && *entry.goal != goals.at(key)) {
            throw InputError(concat("line ", entry.line, ": the board names the goal ", goalText(*entry.goal),
                                    ", but --goal names another"));
        }
    }
    const auto puzzleAt = [boards, goals, costs = setup.costs](std::size_t index) {
        const BoardList::Entry entry = (*boards)[index];
        return Puzzle(entry.board,
                      entry.goal ? *entry.goal
                                 : goals.at({entry.board.shape().rows(), entry.board.shape().cols()}),
                      costs);
    };
    return {.boards = boards->size(), .puzzleAt = puzzleAt, .method = setup.method, .limits = setup.limits};
}

Board goalOnShape(const Board& goal, Shape shape) {
    return goal.shape() == shape ? goal : goalBoard(standardGoalOf(goal).value_or(Goal::BlankLast), shape);
}

Puzzle puzzleOf(const BoardList::Entry& entry, const Board& chosenGoal) {
    return {entry.board, entry.goal.value_or(goalOnShape(chosenGoal, entry.board.shape()))};
}

} // namespace slidestar
