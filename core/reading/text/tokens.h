#pragma once

#include "core/system/strings.h"

#include <cstdint>
#include <vector>

namespace slidestar {

/// What the marks with two meanings stand for in one text.
enum class Dialect : std::uint8_t {
    Plain,       ///< # begins a comment, - is the blank, and a space divides tiles
    MarkIsBlank, ///< 4 # 6; or a line with only # or -
    DashDivides, ///< 4-5-6
    SpaceIsBlank ///< 1234 5678
};

/// The value of a token that is no tile on any board.
inline constexpr int noTile = 1'000'000'000;

/// What may end a label. A point does so only after a line's number, as in "12. 1 2/3 0".
inline constexpr std::string_view labelMarks = ":=.";
inline constexpr std::string_view bracketsAndMarks = "[](){}:=.";

/// What stands between spaces and punctuation.
struct Token {
    enum class Kind : std::uint8_t {
        Number, ///< 7, 7.0 or 0x7; in a text with no digits, G
        Blank,  ///< _, -1, None, or one letter
        Packed, ///< one character a tile, such as 3_1 or fe16; a Number may be read that way too
        Word,
        LineEnd ///< its text is the line's comment
    };

    std::string_view text;
    /// The spaces and punctuation on each side of it, within its line.
    std::string_view before;
    std::string_view after;
    /// Both count from 1; a column is a byte.
    std::size_t line = 0;
    std::size_t column = 0;
    Kind kind = Kind::Word;
    /// 0 for the blank. A letter that could be a tile or the blank has minus that tile.
    int value = noTile;
    /// Left to step 2, which finds the rows.
    bool beginsRow = false;

    [[nodiscard]] bool isCell() const { return kind < Kind::Word; }
};

/// Step 1 of the reader: turns a text, which must outlive the tokens, into tokens a line at a time.
class Tokenizer {
public:
    explicit Tokenizer(std::string_view text, Dialect dialect = Dialect::Plain, std::size_t firstLine = 1)
        : rest_(text), dialect_(dialect), lettered_(std::ranges::none_of(text, isDigit)), line_(firstLine) {}

    /// Fills `tokens` with those of the next line, and a LineEnd. The lines of a drawn grid have only that. A
    /// long list in brackets comes in parts; any other line over the limit throws ParseError.
    void takeLine(std::vector<Token>& tokens);

    /// A value for each character of "867254301" or "fe16"; empty if one is no tile.
    [[nodiscard]] std::vector<int> unpack(std::string_view word) const;

    [[nodiscard]] bool atEnd() const { return rest_.empty(); }
    /// Whether some line so far could be tiles in another dialect too.
    [[nodiscard]] bool ambiguous() const { return ambiguous_; }

    /// Whether a # was taken for the blank where no comment would stand alone on its line.
    [[nodiscard]] bool markInsideLine() const { return markInsideLine_; }

private:
    void scan(std::string_view line, std::vector<Token>& tokens) const;
    void classify(Token& token) const;

    std::string_view rest_;
    Dialect dialect_;
    bool lettered_;
    std::size_t line_;
    bool ambiguous_ = false;
    bool markInsideLine_ = false;
};

[[nodiscard]] constexpr bool holdsAny(std::string_view text, std::string_view characters) {
    return std::ranges::find_first_of(text, characters) != text.end();
}

/// Whether a line holds nothing but the lines of a drawn grid, or empty cells.
[[nodiscard]] constexpr bool isRule(std::string_view line) {
    return line.find_first_not_of(" \t\"+-=|:,;`") == std::string_view::npos;
}

} // namespace slidestar
