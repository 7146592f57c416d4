#pragma once

#include "core/puzzle/notation.h"

namespace slidestar {

[[nodiscard]] const char* goalName(Goal goal);
[[nodiscard]] std::optional<Goal> goalNamed(std::string_view text);
/// The refusal of any other name.
[[nodiscard]] std::string noSuchGoal(std::string_view name);
[[nodiscard]] std::optional<Goal> standardGoalOf(const Board& goal);

/// A standard goal's name, or else the board.
[[nodiscard]] std::string goalText(const Board& goal);

/// The goal that `text` names or spells out, for boards of `shape`. Throws InputError.
[[nodiscard]] Board readGoal(std::string_view text, Shape shape);

/// What --goal was given, or if that is a file's path, the goal in the file. Throws InputError.
[[nodiscard]] std::string goalArgument(const std::string& argument);

/// The shape that `text` fixes, if it spells out a goal that has only one reading.
[[nodiscard]] std::optional<Shape> shapeOfGoal(std::string_view text);

/// "3x4", rows by columns; or "3" for 3x3. Throws InputError.
[[nodiscard]] Shape readShape(std::string_view text);

/// Like readShape(), but it returns nothing if the text is no size.
[[nodiscard]] std::optional<Shape> shapeIn(std::string_view text);

/// One line that the board reader turns back into the same start, goal and costs.
[[nodiscard]] std::string toText(const Puzzle& puzzle);

/// The standard goals that a board can reach.
[[nodiscard]] std::vector<Goal> reachableGoals(const Board& board);

/// Why a puzzle cannot be solved, and what would mend that.
[[nodiscard]] std::string explainUnsolvable(const Puzzle& puzzle);

} // namespace slidestar
