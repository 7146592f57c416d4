#pragma once

#include "core/system/strings.h"

#include <cstdint>
#include <string_view>
#include <vector>

// Cuts a text into words, and says which tile a word can stand for.
namespace slidestar {

[[nodiscard]] constexpr bool holdsAny(std::string_view text, std::string_view characters) {
    return std::ranges::find_first_of(text, characters) != text.end();
}

/// The text from the beginning of one of its parts to the end of another.
[[nodiscard]] inline std::string_view spanning(std::string_view first, std::string_view last) {
    return {first.data(), last.data() + last.size()};
}

/// Where a part of the text begins in it, and where it ends.
[[nodiscard]] inline std::size_t placeIn(std::string_view text, std::string_view part) {
    return static_cast<std::size_t>(part.data() - text.data());
}
[[nodiscard]] inline std::size_t endIn(std::string_view text, std::string_view part) {
    return placeIn(text, part) + part.size();
}

[[nodiscard]] inline std::size_t lineEndsBefore(std::string_view text, std::string_view part) {
    return static_cast<std::size_t>(std::count(text.data(), part.data(), '\n'));
}

/// What the characters with two meanings stand for in one text. The finder tries each spelling that the text
/// could have, and keeps the one that puts the most cells into boards.
struct Spelling {
    /// The text has no digits, and A is tile 1.
    bool lettered = false;
    /// "4 # 6" has a blank, and no comment.
    bool hashIsBlank = false;
    /// "4-5-6" has three tiles, and no blank.
    bool dashDivides = false;
    /// "12" is two tiles, as in "12/30".
    bool twoDigitsArePacked = false;
    /// A word stays in its row, as a cell that is no tile. That shows what is wrong with a board.
    bool keepsWords = false;
};

/// The beginning of a text decides its spelling.
inline constexpr std::size_t longestSample = 32'768;
/// The spellings that the text could have, the plainest first.
[[nodiscard]] std::vector<Spelling> spellingsOf(std::string_view text);

/// Punctuation between two words, from the weakest to the strongest. A Mark always ends a row.
enum class Divider : std::uint8_t { None, Space, Comma, Semicolon, Bar, Mark };
inline constexpr std::string_view rowMarks = "/\\()[]{}<>:=\n";
inline constexpr std::string_view punctuation = " \t\n\"'`,;|+-=:()[]{}<>/\\.";

/// The value of a word that is no tile.
inline constexpr int noTile = 1'000'000'000;

struct Word {
    std::string_view text = {};
    int value = noTile;
    /// The punctuation before it, and the strongest of that.
    std::string_view marksBefore = {};
    Divider divider = Divider::None;
};

/// Takes the next word off the front. At the end it is empty, and has the punctuation that was left.
[[nodiscard]] Word takeWord(std::string_view& text, Spelling spelling = {});
/// The first word of the text that is `name` in any case; empty if there is none.
[[nodiscard]] std::string_view findWord(std::string_view text, std::string_view name);

/// The tile that a word stands for, as "7", "7.0", "0x7" or "T7" do; 0 for the blank; or noTile. A letter
/// that could be a tile or the blank gives minus its tile: "b" gives -11, and tileOf() makes that tile 11 on
/// 4x4 and the blank on 3x3.
[[nodiscard]] int valueOf(std::string_view word, Spelling spelling);

/// Whether a word could be packed: have one character for each tile, as "867254301" and "fe_6" have.
[[nodiscard]] bool couldBePacked(std::string_view word, Spelling spelling);
/// The cells of a packed word: its characters without a leading "0x" or the point that ends a sentence.
[[nodiscard]] std::string_view charactersOf(std::string_view word);

} // namespace slidestar
