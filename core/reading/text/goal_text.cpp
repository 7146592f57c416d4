#include "core/reading/text/goal_text.h"

#include "core/puzzle/geometry.h"
#include "core/reading/text/board_reader.h"
#include "core/reading/text/read_board.h"
#include "core/system/numbers.h"
#include "core/system/strings.h"

namespace slidestar {

namespace {

std::optional<std::array<int, 2>> sidesIn(std::string_view text) {
    text = trimmed(text);
    const std::size_t cross = text.find_first_of("xX");
    const std::optional<int> rows = parseNumber<int>(text.substr(0, cross));
    const std::optional<int> cols =
        cross == std::string_view::npos ? rows : parseNumber<int>(text.substr(cross + 1));
    return rows && cols ? std::optional(std::array{*rows, *cols}) : std::nullopt;
}

} // namespace

const char* goalName(Goal goal) {
    constexpr std::array names{"blank-last", "blank-first", "spiral"};
    return names[static_cast<std::size_t>(goal)];
}

std::optional<Goal> goalNamed(std::string_view text) {
    const std::string name = lowered(trimmed(text));
    const auto found = std::ranges::find(standardGoals, name == "snail" ? "spiral" : name, goalName);
    return found == standardGoals.end() ? std::nullopt : std::optional(*found);
}

std::string noSuchGoal(std::string_view name) {
    return concat("there is no goal ", excerpt(name), "; give blank-last, blank-first, spiral or a board");
}

std::optional<Goal> standardGoalOf(const Board& goal) {
    const auto found = std::ranges::find(standardGoals, goal,
                                         [&](Goal standard) { return goalBoard(standard, goal.shape()); });
    return found == standardGoals.end() ? std::nullopt : std::optional(*found);
}

std::string goalText(const Board& goal) {
    const std::optional<Goal> standard = standardGoalOf(goal);
    return standard ? goalName(*standard) : toText(goal);
}

std::optional<Shape> shapeOfGoal(std::string_view text) {
    try {
        return goalNamed(text) ? std::nullopt : std::optional(readBoard(text).shape());
    } catch (const InputError&) {
        return std::nullopt;
    }
}

std::string goalArgument(const std::string& argument) {
    std::error_code error;
    if (goalNamed(argument) || shapeOfGoal(argument) ||
        !std::filesystem::exists(os::toPath(argument), error)) {
        return argument;
    }
    try {
        const std::string bytes = readFile(os::toPath(argument), boardFileLimit);
        const BoardList boards = readBoards(bytes);
        return toText(boards.size() == 1 ? boards[0].goal.value_or(boards[0].board)
                                         : readBoard(bytes)); // which refuses, and names the second board
    } catch (const InputError& fault) {
        throw InputError(concat(argument, ": ", fault.what()));
    }
}

Board readGoal(std::string_view text, Shape shape) {
    if (const std::optional<Goal> goal = goalNamed(text)) {
        return goalBoard(*goal, shape);
    }
    const std::optional<Shape> own = shapeOfGoal(text);
    if (!own && std::ranges::none_of(text, isDigit)) {
        throw InputError(noSuchGoal(text));
    }
    if (own && *own != shape) {
        throw InputError(concat("the goal is ", toText(*own), " but the board is ", toText(shape)));
    }
    try {
        return readBoard(text, shape);
    } catch (const InputError& error) {
        throw InputError(concat("in the goal, ", error.what()));
    }
}

Shape readShape(std::string_view text) {
    const std::optional<std::array<int, 2>> sides = sidesIn(text);
    if (!sides) {
        throw InputError(
            concat(excerpt(text), " is not a size; write rows and columns from 2 to 10, as in 3x4"));
    }
    return {sides->front(), sides->back()};
}

std::optional<Shape> shapeIn(std::string_view text) {
    const std::optional<std::array<int, 2>> sides = sidesIn(text);
    return sides && std::ranges::min(*sides) >= minSide && std::ranges::max(*sides) <= maxSide
               ? std::optional(Shape(sides->front(), sides->back()))
               : std::nullopt;
}

std::string toText(const Puzzle& puzzle) {
    return toText(puzzle.start()) + " goal " + goalText(puzzle.goal()) +
           (puzzle.costs().given() ? " costs " + puzzle.costs().text() : "");
}

std::vector<Goal> reachableGoals(const Board& board) {
    std::vector<Goal> goals;
    std::ranges::copy_if(standardGoals, std::back_inserter(goals),
                         [&](Goal goal) { return Puzzle(board, goal).solvable(); });
    return goals;
}

std::string explainUnsolvable(const Puzzle& puzzle) {
    const auto [first, second] = repairingSwap(puzzle);
    const std::vector<Goal> goals = reachableGoals(puzzle.start());
    return concat(
        "Slides never change a board's parity, and this board's differs from the goal's. Swapping tiles ",
        +first, " and ", +second, " would make it solvable.",
        goals.empty() ? "" : " As it is, it can reach the goal " + join(goals, " or ", goalName) + ".");
}

} // namespace slidestar
