#include "core/text/line_splitter.h"

#include <bitset>
#include <charconv>
#include <cmath>

namespace slidestar {

namespace {

using Words = std::vector<std::string_view>;

constexpr std::string_view spacing = " \t\"'";
constexpr std::string_view anySeparator = " \t\"',;|/()[]{}";

/// More than any board with its padding has. It keeps a refusal quick, however long the line.
constexpr std::size_t mostWords = 1200;

/// The pieces between separators, without their spacing; empty ones only if they are to be kept.
Words split(std::string_view text, std::string_view separators, bool keepEmpty) {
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

bool holds(std::string_view text, std::string_view characters) {
    return text.find_first_of(characters) != std::string_view::npos;
}

/// The rows of a line: one, unless it has separators between rows.
Words rowsOf(std::string_view text) {
    if (holds(text, "/")) {
        return split(text, "/", false);
    }
    // A bar or a semicolon divides rows if there is more than one number between two of them, and else cells.
    const bool drawn = trimmed(text, spacing).starts_with('|');
    for (const std::string_view separator : {drawn ? "" : "|", ";"}) {
        if (holds(text, separator)) {
            Words rows = split(text, separator, false);
            if (std::ranges::any_of(rows, [](std::string_view row) { return holds(row, " ,\t"); })) {
                return rows;
            }
        }
    }
    return {text};
}

/// The cells of a row, of which empty ones are kept where the separator makes them visible.
Words cellsOf(std::string_view row) {
    if (holds(row, "|")) {
        row = trimmed(row, spacing);
        row.remove_prefix(row.starts_with('|') ? 1 : 0);
        row.remove_suffix(row.ends_with('|') ? 1 : 0);
    }
    Words cells;
    for (const std::string_view cell : split(row, holds(row, ",;|") ? ",;|" : "\t", true)) {
        if (holds(cell, spacing)) {
            std::ranges::copy(split(cell, spacing, false), std::back_inserter(cells));
        } else {
            cells.push_back(cell);
        }
        if (cells.size() > mostWords) {
            break;
        }
    }
    return cells;
}

/// Whether words such as "123" "804" "765" are each a row, one character a tile.
bool areCompactRows(const Words& words) {
    const std::size_t length = words.front().size();
    if (words.size() < 2 || length < 2 || words.size() * length > 16) {
        return false;
    }
    std::bitset<16> seen;
    for (const std::string_view word : words) {
        const std::optional<std::vector<int>> values =
            word.size() == length && !(tileValue(word) && holds(word, ".")) ? compactValues(word)
                                                                            : std::nullopt;
        if (!values) {
            return false;
        }
        for (const int value : *values) {
            seen[std::max(value, 0)] = true;
        }
    }
    // Two digits could also be one tile, so those count only if they make a whole board.
    return length > 2 || seen.to_ulong() + 1 == 1UL << (words.size() * length);
}

/// As in 2024-03-01.
bool beginsWithDate(std::string_view text) {
    constexpr std::string_view form = "0000-00-00";
    return std::ranges::equal(text.substr(0, form.size()), form, {},
                              [](char c) { return isDigit(c) ? '0' : c; });
}

/// What programs write in the place of a number that they could not work out.
bool isFailedNumber(std::string_view word) {
    const std::string name = lowered(trimmed(word.substr(0, 10), "+-"));
    return name == "nan" || name == "inf" || name == "infinity" || name == "na";
}

Row rowOf(Words cells, std::size_t line, bool tabbed) {
    Row row{line};
    const auto isEmpty = [](std::string_view cell) { return cell.empty(); };
    row.emptyAfter =
        static_cast<int>(std::find_if_not(cells.rbegin(), cells.rend(), isEmpty) - cells.rbegin());
    cells.resize(cells.size() - row.emptyAfter);
    row.emptyBefore = static_cast<int>(std::ranges::find_if_not(cells, isEmpty) - cells.begin());
    cells.erase(cells.begin(), cells.begin() + row.emptyBefore);
    if (tabbed && std::ranges::count_if(cells, isEmpty) > 1) {
        std::erase_if(cells, isEmpty); // tabs that line up columns
    }
    if (cells.size() == 1) {
        row.word = cells.front();
        return row;
    }
    row.values.reserve(cells.size());
    for (const std::string_view cell : cells) {
        const std::optional<int> value = tileValue(cell);
        if (!value) {
            refuseLine(line, excerpt(cell), " is not a tile");
        }
        row.values.push_back(*value);
    }
    return row;
}

} // namespace

std::optional<int> tileValue(std::string_view word) {
    if (word.empty() || !isDigit(word.front())) {
        const std::string mark = lowered(word.substr(0, 6));
        const bool blank = mark.find_first_not_of('_') == std::string::npos ||
                           (mark.size() == 1 && holds(mark, "-*.xb")) || mark == "none" || mark == "null";
        return blank && mark.size() == word.size() ? std::optional(0) : std::nullopt;
    }
    // Spreadsheets and numeric libraries write whole numbers as 7.0 or 7.0e+00. An e with no sign is a
    // hexadecimal tile.
    constexpr double largest = 999'999'999;
    const auto format = holds(word, "+") ? std::chars_format::scientific : std::chars_format::fixed;
    double value = 0;
    const auto [end, error] = std::from_chars(word.begin(), word.end(), value, format);
    const bool whole = error == std::errc() && end == word.end() && value == std::floor(value);
    return whole && value <= largest ? std::optional(static_cast<int>(value)) : std::nullopt;
}

std::optional<std::vector<int>> compactValues(std::string_view word) {
    if (word.size() > 16) {
        return std::nullopt;
    }
    std::vector<int> values;
    values.reserve(word.size());
    for (const char character : word) {
        const char letter = lowered(character);
        if (letter >= 'a' && letter <= 'f') {
            values.push_back(letter == 'b' ? Row::letterB : letter - 'a' + 10);
        } else if (const std::optional<int> value = tileValue({&character, 1})) {
            values.push_back(*value);
        } else {
            return std::nullopt;
        }
    }
    return values;
}

bool isTitle(std::string_view line) {
    const auto isText = [](char c) { return isLetter(c) || static_cast<unsigned char>(c) >= 0x80; };
    if (std::ranges::none_of(line, isText)) {
        return beginsWithDate(trimmed(line, spacing));
    }
    std::size_t tiles = 0;
    std::size_t otherNumbers = 0;
    std::size_t words = 0;
    std::size_t letters = 0;
    for (const std::string_view word : split(line, anySeparator, false)) {
        const auto digits = static_cast<std::size_t>(std::ranges::count_if(word, isDigit));
        if (isFailedNumber(word)) {
            return false;
        }
        if (tileValue(word).value_or(maxCells + 1) <= maxCells) {
            tiles += digits > 0 || word.size() > 1 ? 1 : 0;
        } else if ((word.size() == 4 && compactValues(word)) ||
                   (word.size() > 2 && 2 * digits >= word.size())) {
            ++otherNumbers;
        } else {
            ++(word.size() > 1 ? words : letters);
        }
    }
    return words > 0 ? tiles <= words && tiles + otherNumbers <= words + 1
                     : letters > 1 && tiles + otherNumbers == 0;
}

bool isRule(std::string_view line) {
    return line.find_first_not_of(" \t\"+-=|:,;`") == std::string_view::npos;
}

void splitLine(std::string_view text, std::size_t line, std::deque<Row>& rows) {
    const std::size_t first = rows.size();
    const Words rowTexts = rowsOf(text);
    for (const std::string_view rowText : rowTexts) {
        const Words cells = cellsOf(rowText);
        if (std::max(cells.size(), rowTexts.size()) > mostWords) {
            refuseLine(line, "too many numbers: the limit is 10x10, which is 100");
        }
        if (rowTexts.size() == 1 && areCompactRows(cells)) {
            for (const std::string_view word : cells) {
                rows.push_back({.line = line, .word = word});
            }
        } else if (!std::ranges::all_of(cells, &std::string_view::empty)) {
            rows.push_back(rowOf(cells, line, !holds(rowText, ",;|")));
        }
    }
    if (rows.size() > first + 1) {
        rows[first].opens = rows.back().closes = true;
    }
}

} // namespace slidestar
