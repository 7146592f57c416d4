#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

namespace slidestar {

using Words = std::vector<std::string_view>;

/// More than any board with its padding has. It keeps a refusal quick, however long the line.
inline constexpr std::size_t mostWords = 1200;
inline constexpr std::string_view spacing = " \t\"'";
inline constexpr std::string_view anySeparator = " \t\"',;|/()[]{}";
inline constexpr std::string_view anySeparatorOrDash = " \t\"',;|/()[]{}-";

/// The pieces between separators, without their spacing. It stops once it has more than `mostWords`.
[[nodiscard]] Words splitAt(std::string_view text, std::string_view separators, bool keepEmpty = false);

[[nodiscard]] inline bool holdsAny(std::string_view text, std::string_view characters) {
    return text.find_first_of(characters) != std::string_view::npos;
}

/// What the words of one text stand for. Some marks have a second meaning, so a text that has one is read
/// once in each spelling.
enum class Spelling : std::uint8_t {
    Plain,          ///< # begins a comment, - is the blank, a space divides tiles, and letters are words
    MarkIsBlank,    ///< 4 # 6; or a line with only # or -
    DashDivides,    ///< 4-5-6
    SpaceIsBlank,   ///< 1234 5678
    LettersAreTiles ///< D E F
};

/// The value of the blank where it is written -1, which no board has as a tile.
inline constexpr int minusOne = -1000;

/// A number, or 0 for any way of writing the blank. A letter that could be either gives minus its tile: it is
/// that tile on a board that has one, and else the blank.
[[nodiscard]] std::optional<int> tileValue(std::string_view word, Spelling spelling = Spelling::Plain);

/// One such value for each character of "867254301" or "fe169b4c0a73d852"; nothing if one is no tile.
[[nodiscard]] std::optional<std::vector<int>> compactValues(std::string_view word, Spelling spelling);

/// Whether a line is words for people, such as a heading, rather than tiles with a typing error among them.
[[nodiscard]] bool isTitle(std::string_view line, Spelling spelling);

/// Whether a line holds nothing but the lines of a drawn grid, or empty cells.
[[nodiscard]] bool isRule(std::string_view line);

} // namespace slidestar
