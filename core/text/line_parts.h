#pragma once

#include "core/puzzle/board.h"
#include "core/text/spelling.h"

/// Finds the parts of one line that are not tiles: labels, numbering, brackets, a comment and a goal.
namespace slidestar {

inline constexpr std::string_view opening = "[({";
inline constexpr std::string_view closing = "])}";
inline constexpr std::size_t none = std::string_view::npos;

[[nodiscard]] std::size_t tilesIn(std::string_view text);

/// Where the brackets of a board begin, if the line has such. Any words may come before them.
[[nodiscard]] std::size_t findBoardBracket(std::string_view text, Spelling spelling);

/// Where the = or : stands that ends a label at the front of the text. A label holds no board of its own.
[[nodiscard]] std::size_t findLabelMark(std::string_view text);

/// Whether what follows a label is tiles, rather than a count, a time of day or more words.
[[nodiscard]] bool isLabelled(std::string_view rest, Spelling spelling);

/// Whether the # at `hash` could be the blank: only tiles follow it, and the line has others but no blank.
[[nodiscard]] bool hashCouldBeBlank(std::string_view line, std::size_t hash, Spelling spelling);

/// Takes "goal ..." off the end of a line, and returns what follows the word.
[[nodiscard]] std::string_view takeGoal(std::string_view& line);

/// A line without a number such as "12." or "3)" before it.
[[nodiscard]] std::string_view withoutNumbering(std::string_view line);

/// Takes "3x2:" off the front of a Tatham game ID, which names the width first.
[[nodiscard]] std::optional<Shape> takeGameIdShape(std::string_view& line, std::size_t number);

} // namespace slidestar
