#pragma once

#include "core/puzzle/board.h"
#include "core/reading/text/labels.h"
#include "core/reading/text/words.h"

namespace slidestar {

/// No label or size is longer. A longer line is judged by its end.
inline constexpr std::size_t longestLabel = 200;

/// What the text between two boards says, as parts of that text.
struct Between {
    // These belong to the board before that text.
    std::string_view goalName;
    std::string_view costs;

    // These belong to the board after that text.
    Role role = Role::None;
    /// Which of two boards side by side is the goal.
    std::optional<std::size_t> placeOfGoal;
    /// A word such as 2x3. In a title, such as "My 3x3 puzzles", it need not agree with the grid.
    std::optional<Shape> shape;
    bool shapeInTitle = false;
    /// The last numbers that have no words beside them. They may be a size or a count.
    std::vector<Word> numbers;

    /// The first words that mean none of these. The note quotes them.
    std::string_view passedOver;
};

/// What stands before and after the text between boards.
struct Neighbours {
    bool boardBefore = false;
    bool boardAfter = false;
    /// The whole text ends with the word END, which therefore heads no goal.
    bool endCloses = false;
};

/// Reads `stretch`, which is a part of `text`. Throws ParseError, whose line counts from `firstLine` at the
/// text's top.
[[nodiscard]] Between readBetween(std::string_view stretch, Neighbours neighbours, std::string_view text,
                                  std::size_t firstLine);

} // namespace slidestar
