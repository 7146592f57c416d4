#pragma once

#include "core/puzzle/board.h"
#include "core/text/labels.h"
#include "core/text/refusal.h"

namespace slidestar {

/// Tiles that stand side by side in a text: a row of a grid, a size line, or a whole board as a flat list.
struct Row {
    std::size_t line = 0;
    /// As Spelling gives them. Empty if the row is one word.
    std::vector<int> values = {};
    /// A row that is one word, such as "3", "4x4" or "867254301", whose meaning depends on the rows around
    /// it.
    std::string word = {};
    /// Empty spreadsheet cells around the values: padding, or the blank.
    int emptyBefore = 0;
    int emptyAfter = 0;
    /// If only spaces divide the values: how many stand before each, and after the last.
    std::vector<std::size_t> spaces = {};

    /// An empty line, a comment or a title came before it.
    bool afterGap = false;
    /// The text itself marks this as a board's first or last row, by slashes, brackets or a label.
    bool opens = false;
    bool closes = false;
    /// What a label says of the board that begins here.
    Role role = Role::None;
    /// A shape that the row's own line gives.
    std::optional<Shape> shape = {};
    /// What follows the word "goal" on the row's line.
    std::string goal = {};

    [[nodiscard]] std::size_t words() const { return word.empty() ? values.size() : 1; }
};

} // namespace slidestar
