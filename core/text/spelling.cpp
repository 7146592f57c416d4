#include "core/text/spelling.h"

#include "core/puzzle/board.h"
#include "core/system/numbers.h"
#include "core/system/strings.h"

#include <cmath>

namespace slidestar {

namespace {

bool isBlankMark(std::string_view word) {
    const std::string mark = lowered(word.substr(0, 6));
    return mark.size() == word.size() &&
           (mark.find_first_not_of('_') == std::string::npos ||
            isAmong(mark, {"-", "*", ".", "#", "x", "b", "none", "null", "nil"}));
}

/// As a word such as "Start" has, and tiles have not.
bool hasBothCases(std::string_view word) {
    return word != lowered(word) &&
           std::ranges::any_of(word, [](char c) { return isLetter(c) && c == lowered(c); });
}

/// As in 2024-03-01.
bool beginsWithDate(std::string_view text) {
    constexpr std::string_view form = "0000-00-00";
    return std::ranges::equal(text.substr(0, form.size()), form, {},
                              [](char c) { return isDigit(c) ? '0' : c; });
}

/// What programs write in the place of a number that they could not work out.
bool isFailedNumber(std::string_view word) {
    return isAmong(lowered(trimmed(word.substr(0, 10), "+-")), {"nan", "inf", "infinity", "na"});
}

} // namespace

Words splitAt(std::string_view text, std::string_view separators, bool keepEmpty) {
    Words pieces;
    for (std::size_t begin = 0; begin <= text.size() && pieces.size() <= mostWords;) {
        const std::size_t end = std::min(text.find_first_of(separators, begin), text.size());
        if (const std::string_view piece = trimmed(text.substr(begin, end - begin), spacing);
            keepEmpty || !piece.empty()) {
            pieces.push_back(piece);
        }
        begin = end + 1;
    }
    return pieces;
}

std::optional<int> tileValue(std::string_view word, Spelling spelling) {
    if (spelling == Spelling::LettersAreTiles && word.size() == 1 && isLetter(word.front())) {
        const int tile = lowered(word.front()) - 'a' + 1;
        return lowered(word.front()) == 'x' ? -tile : tile;
    }
    if (word.empty() || !isDigit(word.front())) {
        return word == "-1" ? minusOne : isBlankMark(word) ? std::optional(0) : std::nullopt;
    }
    constexpr int largest = 999'999'999;
    if (const std::optional<int> whole = parseNumber<int>(word)) {
        return *whole <= largest ? whole : std::nullopt;
    }
    if (int tile = 0;
        word.size() > 2 && word.size() <= 4 && lowered(word.substr(0, 2)) == "0x" &&
        std::from_chars(&word[2], word.data() + word.size(), tile, 16).ptr == word.data() + word.size()) {
        return tile >= 0 ? std::optional(tile) : std::nullopt;
    }
    // Spreadsheets and numeric libraries write whole numbers as 7.0 or 7.0e+00. An e with no sign is a
    // hexadecimal tile.
    const std::optional<double> value = word.size() < 40 && (holdsAny(word, "+") || !holdsAny(word, "eE"))
                                            ? parseNumber<double>(word)
                                            : std::nullopt;
    return value && *value <= largest && *value == std::floor(*value)
               ? std::optional(static_cast<int>(*value))
               : std::nullopt;
}

std::optional<std::vector<int>> compactValues(std::string_view word, Spelling spelling) {
    const bool lettered = spelling == Spelling::LettersAreTiles;
    std::vector<int> values;
    if (word.size() > 2 && lowered(word.substr(0, 2)) == "0x") {
        word.remove_prefix(2);
        values.resize(word.size() == 15 ? 1 : 0); // a number drops its leading zero
    }
    if (word.size() > (lettered ? 26 : 16)) {
        return std::nullopt;
    }
    for (const char character : word) {
        const char letter = lowered(character);
        if (!lettered && letter >= 'a' && letter <= 'f') {
            values.push_back(letter == 'b' ? -11 : letter - 'a' + 10);
        } else if (const std::optional<int> value = tileValue({&character, 1}, spelling)) {
            values.push_back(*value);
        } else {
            return std::nullopt;
        }
    }
    return values;
}

bool isTitle(std::string_view line, Spelling spelling) {
    const auto isText = [](char c) { return isLetter(c) || static_cast<unsigned char>(c) >= 0x80; };
    const Words words = splitAt(line, spelling == Spelling::DashDivides ? anySeparatorOrDash : anySeparator);
    if (std::ranges::none_of(words,
                             [&](std::string_view word) { return std::ranges::any_of(word, isText); })) {
        return beginsWithDate(trimmed(line, spacing));
    }
    if (spelling == Spelling::LettersAreTiles) {
        return std::ranges::any_of(words, [&](std::string_view word) {
            return !tileValue(word, spelling) && (!compactValues(word, spelling) || hasBothCases(word));
        });
    }
    std::size_t tiles = 0;
    std::size_t otherNumbers = 0;
    std::size_t longWords = 0;
    std::size_t letters = 0;
    for (const std::string_view word : words) {
        const auto digits = static_cast<std::size_t>(digitsIn(word));
        if (isFailedNumber(word)) {
            return false;
        }
        if (tileValue(word).value_or(maxCells + 1) <= maxCells) {
            tiles += digits > 0 || word.size() > 1 ? 1 : 0;
        } else if ((word.size() == 4 && compactValues(word, spelling)) ||
                   (word.size() > 2 && 2 * digits >= word.size())) {
            ++otherNumbers;
        } else {
            ++(word.size() > 1 ? longWords : letters);
        }
    }
    return longWords > 0 ? tiles <= longWords && tiles + otherNumbers <= longWords + 1
                         : letters > 1 && tiles + otherNumbers == 0;
}

bool isRule(std::string_view line) {
    return line.find_first_not_of(" \t\"+-=|:,;`") == std::string_view::npos;
}

} // namespace slidestar
