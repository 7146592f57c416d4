#include "core/reading/text/words.h"

#include "core/puzzle/board.h"
#include "core/reading/text/labels.h"
#include "core/system/numbers.h"

#include <array>
#include <cmath>

namespace slidestar {

namespace {

constexpr std::array<Divider, 256> dividers = [] {
    std::array<Divider, 256> table{};
    const auto set = [&](std::string_view characters, Divider divider) {
        for (const char c : characters) {
            table[static_cast<unsigned char>(c)] = divider;
        }
    };
    set(" \"'`&", Divider::Space);
    set(",\t", Divider::Comma);
    set(";", Divider::Semicolon);
    set("|", Divider::Bar);
    set(rowMarks, Divider::Mark);
    return table;
}();

Divider dividerAt(std::string_view text, std::size_t place, Spelling spelling) {
    if (text[place] != '-') {
        return dividers[static_cast<unsigned char>(text[place])];
    }
    if (text.substr(place).starts_with("->")) {
        return Divider::Mark;
    }
    return spelling.dashDivides ? Divider::Comma : Divider::None;
}

int valueOfCharacter(char character, Spelling spelling) {
    const char c = lowered(character);
    if (isDigit(c)) {
        return c - '0';
    }
    if (isLetter(c) && (spelling.lettered || c <= 'f')) {
        return -(c - 'a' + (spelling.lettered ? 1 : 10));
    }
    return isLetter(c) || holdsAny("_-*.#?", {&c, 1}) ? 0 : noTile;
}

/// Also as spreadsheets and numeric libraries write whole numbers: "7.", "7.0e+00" or "0x7".
std::optional<int> wholeNumber(std::string_view word) {
    const char* const end = word.data() + word.size();
    const bool hexadecimal = word.size() > 2 && word[0] == '0' && lowered(word[1]) == 'x';
    int number = 0;
    const auto [stop, error] =
        std::from_chars(word.data() + (hexadecimal ? 2 : 0), end, number, hexadecimal ? 16 : 10);
    const std::string_view rest(stop, end);
    if (error != std::errc() || number < 0) {
        return std::nullopt;
    }
    if (rest.empty() || (rest[0] == '.' && trimmed(rest.substr(1), "0").empty())) {
        return number;
    }
    const std::optional<double> real = holdsAny(rest, "+") ? parseNumber<double>(word) : std::nullopt;
    return real && *real <= maxCells && *real == std::floor(*real) ? std::optional(static_cast<int>(*real))
                                                                   : std::nullopt;
}

} // namespace

std::vector<Spelling> spellingsOf(std::string_view text) {
    std::vector<Spelling> spellings{{.lettered = std::ranges::none_of(text, isDigit)}};
    const auto allow = [&](bool Spelling::* meaning) {
        for (std::size_t index = 0, count = spellings.size(); index < count; ++index) {
            spellings.push_back(spellings[index]);
            spellings.back().*meaning = true;
        }
    };
    text = text.substr(0, longestSample);
    if (holdsAny(text, "#")) {
        allow(&Spelling::hashIsBlank);
    }
    // The dash of "4 -5" is a sign, and that of "4 - 6" the blank.
    const std::size_t dash = text.find(" - ");
    const auto dashFollowsTile = [&](char one, char next) {
        return next == '-' && (spellings[0].lettered || isDigit(one));
    };
    if (std::ranges::adjacent_find(text, dashFollowsTile) != text.end() ||
        (dash < text.size() && text.find(" - ", dash + 3) <= dash + 5)) {
        allow(&Spelling::dashDivides);
    }
    // A number that fills a whole row, as each does in "12/30", may be a packed row.
    for (Word word = takeWord(text), next; !word.text.empty(); word = next) {
        next = takeWord(text);
        const bool endsRow = next.divider == Divider::Mark || next.marksBefore == "; " || next.text.empty();
        const bool beginsRow =
            word.divider == Divider::Mark || word.marksBefore == "; " || word.marksBefore.empty();
        if (word.text.size() > 1 && word.value <= maxCells && beginsRow && endsRow) {
            allow(&Spelling::twoDigitsArePacked);
            break;
        }
    }
    return spellings;
}

Word takeWord(std::string_view& text, Spelling spelling) {
    Divider strongest = Divider::None;
    std::size_t begin = 0;
    for (; begin < text.size() && dividerAt(text, begin, spelling) != Divider::None; ++begin) {
        strongest = std::max(strongest, dividerAt(text, begin, spelling));
    }
    std::size_t end = begin;
    while (end < text.size() && dividerAt(text, end, spelling) == Divider::None) {
        ++end;
    }
    const std::string_view word = text.substr(begin, end - begin);
    const Word taken{word, valueOf(word, spelling), text.substr(0, begin), strongest};
    text.remove_prefix(end);
    return taken;
}

std::string_view findWord(std::string_view text, std::string_view name) {
    std::string_view word = takeWord(text).text;
    while (!word.empty() && lowered(word) != name) {
        word = takeWord(text).text;
    }
    return word;
}

int valueOf(std::string_view word, Spelling spelling) {
    if (word.size() <= 1) {
        return word.empty() ? noTile : valueOfCharacter(word[0], spelling);
    }
    if (isDigit(word[0])) {
        return std::min(wholeNumber(word).value_or(noTile), noTile);
    }
    if (isLetter(word[0]) && word.size() <= 3 && digitsIn(word) + 1 == std::ssize(word)) {
        return valueOf(word.substr(1), spelling);
    }
    const bool blank = trimmed(word, "_").empty() ||
                       (word.size() <= 4 && isAmong(lowered(word), {"-1", "none", "null", "nil"}));
    return blank ? 0 : noTile;
}

bool couldBePacked(std::string_view word, Spelling spelling) {
    constexpr std::size_t longestPacked = 26; // a blank, and a letter for each other tile
    // "12", "7.0" and "0x7" are tiles, but "012" and "a46" are rows.
    const bool isRow =
        word.size() == 3 && word != "100" && digitsIn(word.substr(1)) == 2 && lowered(word[0]) <= 'f';
    const bool isTile = valueOf(word, spelling) <= maxCells && !isRow;
    const bool isSize = word.size() <= 5 && holdsAny(word, "x") && holdsAny(word, "0"); // as "10x3" is
    if (word.size() < 2 || word.size() > longestPacked || isSize ||
        (isTile && !spelling.twoDigitsArePacked)) {
        return false;
    }
    if (spelling.lettered) { // Such tiles are capitals, but for the blank; or else small letters up to o.
        const auto capitals = std::ranges::count_if(word, [](char c) { return c != lowered(c); });
        const bool small = word.find_first_not_of("abcdefghijklmnox_-*.#?") == std::string_view::npos;
        return (small || (capitals + 1 >= std::ssize(word) && word.size() > 2)) && roleOf(word) == Role::None;
    }
    // Unless all are letters, one character may be anything: a letter for the blank, or a slip of the hand.
    const auto isOdd = [&](char c) {
        return isLetter(c) ? lowered(c) > 'f' && lowered(c) != 'x' : valueOfCharacter(c, spelling) == noTile;
    };
    return std::ranges::count_if(word, isOdd) <= (std::ranges::all_of(word, isLetter) ? 0 : 1);
}

std::string_view charactersOf(std::string_view word) {
    if (word.size() > 9 && word.ends_with('.') && holdsAny(word, "0")) {
        word.remove_suffix(1);
    }
    // A 4x4 board printed as a hexadecimal number loses a leading 0, as in "0x123456789abcdef". With only 15
    // digits the x is kept, and stands for that blank.
    return word.size() > 9 && lowered(word.substr(0, 2)) == "0x" ? word.substr(word.size() == 17 ? 1 : 2)
                                                                 : word;
}

} // namespace slidestar
