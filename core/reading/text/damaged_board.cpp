#include "core/reading/text/damaged_board.h"

#include "core/reading/text/goal_text.h"

#include <array>
#include <bitset>
#include <utility>

namespace slidestar {

namespace {

/// Whether all but one of the cells are different tiles of a board with as many cells.
bool isNearlyBoard(const Row& row) {
    const int highest = std::min(maxCells, static_cast<int>(row.size()));
    std::bitset<maxCells + 1> seen;
    for (const Cell& cell : row.cells) {
        seen.set(std::abs(cell.value) <= highest ? std::abs(cell.value) : 0);
    }
    return row.size() >= fewestCells && seen.count() + 1 >= row.size();
}

/// Whether the rows begin with a list that has one number a line.
bool beginWithColumn(std::span<const Row> rows) {
    return rows.size() >= fewestCells && std::ranges::all_of(rows.first(fewestCells), [&](const Row& row) {
               return row.size() == 1 && row.aloneOnLine && (&row == rows.data() || !row.afterHeading);
           });
}

bool isLabel(std::string_view words) {
    return roleOf(words) != Role::None || lowered(words.substr(0, 4)) == "eof" ||
           (holdsAny(words, "xX") && shapeIn(words));
}

/// A neighbouring line is looked for within so many characters, so that a text with no line ends is not
/// searched again for each board.
constexpr std::size_t reach = 200;

std::string_view lineAbove(std::string_view text, const Block& block) {
    std::string_view before = text.substr(0, placeIn(text, block.text));
    before.remove_prefix(before.size() - std::min(before.size(), reach));
    before = before.substr(0, holdsAny(before, "\n") ? before.rfind('\n') : 0);
    return before.substr(before.rfind('\n') + 1);
}

std::string_view lineBelow(std::string_view text, const Block& block) {
    std::string_view after = text.substr(endIn(text, block.text), reach);
    takeLine(after);
    return takeLine(after);
}

/// Whether a row follows a word and a colon, as in "tiles moved: 5 8 7 4", and is not nearly a board. A label
/// such as "goal:" makes no remark.
bool isRemark(const Row& row) {
    return !row.wordBefore.empty() &&
           spanning(row.wordBefore, row.text()).substr(row.wordBefore.size()).starts_with(": ") &&
           roleOf(row.wordBefore) == Role::None && !isNearlyBoard(row);
}

/// Whether one row, with no second row after it, is enough to be taken for a damaged board.
bool isLoneRowOfBoard(const Row& row, Spelling spelling, const Block& beside) {
    const bool besideGrid =
        beside.board && (!beside.isList || (beside.board->cells().size() == fewestCells && !beside.packed));
    const std::size_t width =
        besideGrid && row.packed == beside.packed ? beside.board->shape().cols() : maxCells;
    if (row.packed) {
        return (row.size() == width && !row.amongWords) || isNearlyBoard(row) ||
               (row.aloneOnLine && std::cmp_greater_equal(digitsIn(row.text()), shortestPackedBoard));
    }
    // Names such as "c1,c2,c3" head columns.
    const auto isName = [](const Cell& cell) { return isLetter(cell.text[0]); };
    const bool isHeading = !spelling.lettered && std::ranges::all_of(row.cells, isName);
    // Two numbers are as likely a size, and three among words a date.
    const std::size_t enough = std::min<std::size_t>(width, row.amongWords ? 4 : 3);
    return row.size() >= enough && !isHeading && !isRemark(row);
}

} // namespace

bool isMeantForBoard(std::span<const Row> rows, Spelling spelling, const Block& beside) {
    const Row& first = rows[0];
    const auto isTile = [&](const Cell& cell) {
        return cell.value > 0 || (cell.value < 0 && (spelling.lettered || first.packed));
    };
    const auto hasTiles = [&](const Row& row) {
        return row.size() > 1 && std::ranges::any_of(row.cells, isTile);
    };
    if (!hasTiles(first)) {
        return beginWithColumn(rows);
    }
    const bool hasSecond =
        rows.size() > 1 && hasTiles(rows[1]) && first.packed == rows[1].packed && !rows[1].afterHeading;
    if (hasSecond && (rows[1].wordBefore.empty() || (first.size() > 2 && !first.packed))) {
        return true;
    }
    return isLoneRowOfBoard(first, spelling, beside);
}

bool hasLoneWordBelow(std::string_view text, const Block& block) {
    const std::string_view line = trimmed(lineBelow(text, block));
    return !line.empty() && !holdsAny(line, " #") && !holdsAny(line, rowMarks) && !isLabel(line);
}

bool touchesHalfRow(std::string_view text, const Block& block) {
    return std::ranges::any_of(
        std::array{lineAbove(text, block), lineBelow(text, block)}, [](std::string_view line) {
            return holdsAny(line, ",;|\t") && valueOf(trimmed(line, " \t\",;|"), {}) <= maxCells;
        });
}

bool isDamagedRowOf(const Block& block, std::string_view words, Spelling spelling) {
    if (isLabel(words)) {
        return false;
    }
    const int cells = block.board->shape().cells();
    const int width = block.isList ? cells : block.board->shape().cols();
    // If a spare tile stood for the blank, that may have been a tile, and the true blank may be in this row.
    const bool lacksBlank = block.blank == Blank::SpareTile;
    const bool packed =
        block.packed && std::cmp_less(width, shortestPackedBoard) && couldBePacked(words, spelling);
    // The board's first row may really be a size, as "4 2" is for 4 rows of 2. Then the words count as a row
    // even if they bring no new tile.
    const Board& board = *block.board;
    const bool mayBeSize = width == 2 && board.at(1) == 2 && board.at(0) >= board.shape().rows();
    // More than one row may be lost. But beside two columns, one high number is more likely a heading's.
    const int highest = cells + width * (width - 1);
    int count = 0;
    int tiles = 0;
    bool hasNewTile = false; // one that only a board with more rows has
    for (std::string_view rest = words; !rest.empty() && count <= width + 1; ++count) {
        std::string_view character = rest.substr(0, 1);
        const Word word = takeWord(packed ? character : rest, spelling);
        const bool letterIsTile = (packed || spelling.lettered) && -word.value <= cells + width;
        const int tile = letterIsTile ? std::abs(word.value) : std::max(word.value, 0);
        tiles += tile <= highest ? 1 : 0;
        hasNewTile = hasNewTile || (lacksBlank && tile == 0) || (tile >= cells && tile <= highest);
        rest.remove_prefix(packed ? 1 : 0);
    }
    // A damaged row may have one wrong cell, and one fewer if a gap is its blank. "Case 10" is no such row:
    // it begins with a word and has no divider of cells.
    std::string_view front = words;
    const bool looksLikeCells = holdsAny(words, ",;|\t-") || takeWord(front, spelling).value != noTile;
    const bool mayHaveGap = lacksBlank && (count > 2 || (count + 1 >= width && looksLikeCells));
    // All the other cells must be tiles, but three are enough however wide the board is.
    const int enough = std::min(width - (mayHaveGap ? 2 : 1), 3);
    return (hasNewTile || mayBeSize) && tiles >= enough && count <= std::min(tiles, width) + 1;
}

} // namespace slidestar
