#pragma once

#include <cstdint>
#include <string_view>

namespace slidestar {

/// What the words before a board say that it is.
enum class Role : std::uint8_t {
    None,
    Start, ///< "Initial state", "board"
    Goal   ///< "Goal", "final_state", "Target board"
};

/// The role that `label` names, if it has no other words than those that name boards. "Final state" is a
/// goal, and "Final exam" is nothing. Where it declares a variable, only the name counts.
[[nodiscard]] Role roleOf(std::string_view label, bool declaration = false);

/// Whether a short label mentions a goal among other words, as "My goal 2" does. "goal spiral" is no label.
[[nodiscard]] bool mentionsGoal(std::string_view label);

/// END, EOF or END OF FILE.
[[nodiscard]] bool isEndMark(std::string_view line);

} // namespace slidestar
