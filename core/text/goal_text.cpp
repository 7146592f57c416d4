#include "core/text/goal_text.h"

#include "core/puzzle/geometry.h"
#include "core/system/strings.h"

#include <charconv>

namespace slidestar {

namespace {

std::optional<Goal> goalNamed(std::string_view text) {
    const std::string name = lowered(trimmed(text));
    const auto* const found = std::ranges::find(standardGoals, name == "snail" ? "spiral" : name, goalName);
    return found == standardGoals.end() ? std::nullopt : std::optional(*found);
}

} // namespace

const char* goalName(Goal goal) {
    constexpr std::array names{"blank-last", "blank-first", "spiral"};
    return names[static_cast<std::size_t>(goal)];
}

std::optional<Goal> standardGoalOf(const Board& goal) {
    const auto* const found = std::ranges::find(
        standardGoals, goal, [&](Goal standard) { return goalBoard(standard, goal.shape()); });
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

Board readGoal(std::string_view text, Shape shape) {
    if (const std::optional<Goal> goal = goalNamed(text)) {
        return goalBoard(*goal, shape);
    }
    if (std::ranges::none_of(text, isDigit)) {
        throw InputError(
            concat("there is no goal ", excerpt(text), "; give blank-last, blank-first, spiral or a board"));
    }
    if (const std::optional<Shape> own = shapeOfGoal(text); own && *own != shape) {
        throw InputError(concat("the goal is ", toText(*own), " but the board is ", toText(shape)));
    }
    try {
        return readBoard(text, shape);
    } catch (const InputError& error) {
        throw InputError(concat("in the goal, ", error.what()));
    }
}

Shape readShape(std::string_view text) {
    const std::string size = lowered(trimmed(text));
    const auto number = [&](std::string_view digits) {
        int value = 0;
        const auto [end, error] = std::from_chars(digits.begin(), digits.end(), value);
        if (error != std::errc() || end != digits.end()) {
            throw InputError(
                concat(excerpt(text), " is not a size; write rows and columns from 2 to 10, as in 3x4"));
        }
        return value;
    };
    const std::size_t cross = size.find('x');
    const int rows = number(std::string_view(size).substr(0, cross));
    return {rows, cross == std::string::npos ? rows : number(std::string_view(size).substr(cross + 1))};
}

std::string toText(const Puzzle& puzzle) {
    return toText(puzzle.start()) + " goal " + goalText(puzzle.goal());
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
