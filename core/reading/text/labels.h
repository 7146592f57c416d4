#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

// The few words that have a meaning beside a board.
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
/// With `loosely`, a few words that mention a goal, such as "My goal", name one too.
[[nodiscard]] Role roleOfLabel(std::string_view label, bool loosely);

/// Whether a heading above two boards, such as "Start   Goal", calls the first (0) or the second (1) a goal.
[[nodiscard]] std::optional<std::size_t> placeOfGoal(std::string_view heading);

} // namespace slidestar
