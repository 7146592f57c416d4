#pragma once

#include "core/puzzle/board.h"
#include "core/system/strings.h"

namespace slidestar {

/// Throws the InputError of a refusal: the place, then the cause.
template <class... Parts>
[[noreturn]] void refuseLine(std::size_t line, const Parts&... cause) {
    throw InputError(concat("line ", line, ": ", cause...));
}

/// Numbers that stand side by side in a text: a row of a grid, a size line, or a whole board as a flat list.
struct Row {
    /// In a row written one character a tile, "b" is 11 on a board that has such a tile, and else the blank.
    static constexpr int letterB = -1;

    std::size_t line = 0;
    std::vector<int> values = {};
    /// Empty spreadsheet cells around the values: padding, or the blank.
    int emptyBefore = 0;
    int emptyAfter = 0;
    /// An empty line, a comment or a title came before it.
    bool afterGap = false;
    /// The text itself marks this as a board's first or last row, by slashes or brackets.
    bool opens = false;
    bool closes = false;
    /// A label such as "Goal:" marks this as the first row of a goal for the board before it.
    bool beginsGoal = false;
    /// A row that is one word, such as "3", "4x4" or "867254301", whose meaning depends on the next row.
    std::string_view word = {};
    /// From a Tatham game ID.
    std::optional<Shape> shape = {};
    /// What follows the word "goal" on the row's line.
    std::string_view goal = {};
};

} // namespace slidestar
