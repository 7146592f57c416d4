#pragma once

#include "core/puzzle/board.h"

#include <string_view>

namespace slidestar {

/// What the words before a board say that it is.
enum class Role : std::uint8_t {
    None,
    Start, ///< "Initial state", "board"
    Goal   ///< "Goal", "final_state", "Target board"
};

/// The role that `name` names, if it has no other words than those that name boards. "Final state" is a goal,
/// and "Final exam" is nothing.
[[nodiscard]] Role roleOf(std::string_view name);

/// The role in words that lead up to a board, such as "Input: board =" or "let goal: Grid = Grid::make(".
/// With `loosely`, a few words that mention a goal, such as "My goal 2", name one too.
[[nodiscard]] Role roleOfLabel(std::string_view label, bool loosely);

/// Whether a heading above two boards, such as "Start   Goal", calls the first (0) or the second (1) a goal.
[[nodiscard]] std::optional<std::size_t> placeOfGoal(std::string_view heading);

/// What follows the word "goal", if the words hold it.
[[nodiscard]] std::string_view goalNamedIn(std::string_view words);

/// Whether the words hold a number that is no part of a name such as "uint8".
[[nodiscard]] bool holdsNumber(std::string_view words);

/// A size such as 2x3 among the words of a title.
[[nodiscard]] std::optional<Shape> shapeAmong(std::string_view words);

/// END, EOF or END OF FILE.
[[nodiscard]] bool isEndMark(std::string_view line);

/// Whether letters are a word, such as "Start" or "GOAL", rather than lettered tiles.
[[nodiscard]] bool isPlainWord(std::string_view letters);

/// As in 2024-03-01.
[[nodiscard]] bool holdsDate(std::string_view text);

} // namespace slidestar
