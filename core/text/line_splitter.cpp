#include "core/text/line_splitter.h"

#include <bitset>
#include <utility>

namespace slidestar {

namespace {

/// The rows of a line: one, unless it has separators between rows.
Words rowsOf(std::string_view text) {
    // A bar or a semicolon divides rows if there is more than one number between two of them, and else cells.
    const bool drawn = trimmed(text, spacing).starts_with('|');
    for (const std::string_view separator : {"/", drawn ? "" : "|", ";"}) {
        if (holdsAny(text, separator)) {
            Words rows = splitAt(text, separator);
            if (separator == "/" ||
                std::ranges::any_of(rows, [](std::string_view row) { return holdsAny(row, " ,\t"); })) {
                return rows;
            }
        }
    }
    return {text};
}

/// Whether a dash is a minus sign, as in "4 -5", or one word among others, as in "4 - 5 7".
bool hasOtherDash(std::string_view row) {
    const auto severalWords = [](std::string_view piece) { return holdsAny(piece, spacing); };
    if (row.find(" - ") != std::string_view::npos && std::ranges::any_of(splitAt(row, "-"), severalWords)) {
        return true;
    }
    for (std::size_t at = row.find(" -"); at != std::string_view::npos; at = row.find(" -", at + 1)) {
        if (at + 2 < row.size() && isDigit(row[at + 2])) {
            return true;
        }
    }
    return trimmed(row) == "-1";
}

/// The cells of a row, of which empty ones are kept where the separator makes them visible.
Words cellsOf(std::string_view row, Spelling spelling) {
    if (holdsAny(row, "|")) {
        row = trimmed(row, spacing);
        row.remove_prefix(row.starts_with('|') ? 1 : 0);
        row.remove_suffix(row.ends_with('|') ? 1 : 0);
    }
    const bool dashed = spelling == Spelling::DashDivides && !hasOtherDash(row);
    const std::string_view separators = holdsAny(row, ",;|") ? ",;|" : dashed ? "-\t" : "\t";
    Words cells;
    for (const std::string_view cell : splitAt(row, separators, true)) {
        if (holdsAny(cell, spacing)) {
            std::ranges::copy(splitAt(cell, spacing), std::back_inserter(cells));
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
bool areCompactRows(const Words& words, Spelling spelling) {
    const std::size_t length = words.front().size();
    if (words.size() < 2 || length < 2 ||
        words.size() * length > (spelling == Spelling::LettersAreTiles ? 26 : 16)) {
        return false;
    }
    std::bitset<32> seen;
    for (const std::string_view word : words) {
        const bool isNumber = tileValue(word) && (holdsAny(word, ".") || word.starts_with("0x"));
        const std::optional<std::vector<int>> values =
            word.size() == length && !isNumber ? compactValues(word, spelling) : std::nullopt;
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

Row rowOf(std::string_view text, Words cells, std::size_t line, Spelling spelling) {
    Row row{line};
    const auto isEmpty = [](std::string_view cell) { return cell.empty(); };
    row.emptyAfter =
        static_cast<int>(std::find_if_not(cells.rbegin(), cells.rend(), isEmpty) - cells.rbegin());
    cells.resize(cells.size() - row.emptyAfter);
    row.emptyBefore = static_cast<int>(std::ranges::find_if_not(cells, isEmpty) - cells.begin());
    cells.erase(cells.begin(), cells.begin() + row.emptyBefore);
    if (!holdsAny(text, ",;|") && std::ranges::count_if(cells, isEmpty) > 1) {
        std::erase_if(cells, isEmpty); // tabs that line up columns
    }
    if (std::ranges::none_of(cells, isEmpty) && !holdsAny(trimmed(text, " |"), ",;|\t")) {
        std::size_t end = 0;
        for (const std::string_view cell : cells) {
            const auto begin = static_cast<std::size_t>(cell.data() - text.data());
            row.spaces.push_back(begin - std::exchange(end, begin + cell.size()));
        }
        row.spaces.push_back(text.size() - end);
    }
    if (cells.size() == 1) {
        row.word = cells.front();
        return row;
    }
    row.values.reserve(cells.size());
    for (const std::string_view cell : cells) {
        const std::optional<int> value = tileValue(cell, spelling);
        if (!value) {
            throw Refusal(line, excerpt(cell), " is not a tile", formThatWorks);
        }
        row.values.push_back(*value);
    }
    return row;
}

} // namespace

std::vector<Row> splitLine(std::string_view text, std::size_t line, Spelling spelling) {
    std::vector<Row> rows;
    const Words rowTexts = rowsOf(text);
    for (const std::string_view rowText : rowTexts) {
        const Words cells = cellsOf(rowText, spelling);
        if (std::max(cells.size(), rowTexts.size()) > mostWords) {
            throw Refusal(line, "too many numbers: the limit is 10x10, which is 100");
        }
        if (spelling == Spelling::SpaceIsBlank &&
            !trimmed(rowText, spacing).empty()) { // every row is then one character a tile
            std::string word(trimmed(rowText, spacing));
            std::ranges::replace(word, ' ', '_');
            rows.push_back({.line = line, .word = word});
        } else if (rowTexts.size() == 1 && areCompactRows(cells, spelling)) {
            for (const std::string_view word : cells) {
                rows.push_back({.line = line, .word = std::string(word)});
            }
        } else if (!std::ranges::all_of(cells, &std::string_view::empty)) {
            rows.push_back(rowOf(rowText, cells, line, spelling));
        }
    }
    if (rows.size() > 1) {
        rows.front().opens = rows.back().closes = true;
    }
    return rows;
}

} // namespace slidestar
