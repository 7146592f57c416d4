#include "core/text/extent.h"

#include "core/text/board_builder.h"

#include <bitset>

namespace slidestar {

namespace {

using TileSet = std::bitset<maxCells + 1>;

std::size_t bitOf(int value) {
    return std::clamp(value, 0, maxCells);
}

/// Whether a lone word has the blank beside it, as on a board of two columns.
bool hasBlankBeside(RowScanner& rows, std::size_t index) {
    const Row& row = *rows.peek(index);
    const auto isPair = [](const Row* other) { return other != nullptr && other->words() == 2; };
    const bool gap = !row.spaces.empty() && std::max(row.spaces.front(), row.spaces.back()) >= 2;
    return row.emptyBefore + row.emptyAfter > 0 ||
           (gap && (isPair(rows.peek(index + 1)) || (index > 0 && isPair(rows.peek(index - 1)))));
}

/// A lone word is one character a tile, unless it is a tile beside the blank. Empty if it is neither.
std::vector<int> valuesAt(RowScanner& rows, std::size_t index) {
    const Row& row = *rows.peek(index);
    if (row.word.empty()) {
        return row.values;
    }
    const std::optional<int> tile = tileValue(row.word, rows.spelling());
    return tile && *tile < 2 * maxSide && hasBlankBeside(rows, index)
               ? std::vector{*tile}
               : compactValues(row.word, rows.spelling()).value_or(std::vector<int>());
}

/// Whether the rows so far could be all of a board, perhaps with a fault.
bool couldBeWhole(const std::vector<Row>& grid, TileSet seen, const Row& next) {
    const Row& first = grid.front();
    if (grid.size() == 1) {
        const int cells =
            static_cast<int>(first.values.size()) + (first.emptyBefore + first.emptyAfter > 0 ? 1 : 0);
        return cells >= 4 &&
               std::ranges::count_if(first.values, [&](int value) { return value > cells; }) <= 2;
    }
    seen[11] = seen[11] && seen[10]; // with no tile a, b is the blank
    const std::size_t tiles = (seen >> 1).count();
    return next.afterGap || ((seen >> (tiles + 1)).none() && tiles + 2 >= grid.size() * first.values.size());
}

/// Whether a row brings mostly new tiles, as a grid's next row does and another board's first row does not.
bool goesOn(const Row& last, const TileSet& seen, const std::vector<int>& values) {
    const auto known =
        std::ranges::count_if(values, [&](int value) { return value >= 0 && seen[bitOf(value)]; });
    return 2 * known < std::ssize(values) && std::abs(std::ssize(values) - std::ssize(last.values)) <= 1;
}

} // namespace

std::vector<Row> gatherRows(RowScanner& rows, std::size_t first) {
    std::vector<Row> grid;
    TileSet seen;
    for (std::size_t index = first;; ++index) {
        Row& row = grid.emplace_back(*rows.peek(index));
        row.values = valuesAt(rows, index);
        if (!row.word.empty() && row.values.empty()) {
            throw Refusal(row.line, excerpt(row.word), " is not a row of tiles", formThatWorks);
        }
        if (grid.size() > maxSide) {
            throw Refusal(row.line,
                          "too many rows: the limit is 10x10. Between two boards, leave an empty line");
        }
        for (const int value : row.values) {
            seen.set(bitOf(value < 0 && value != minusOne ? -value : value));
        }
        const Row* const next = rows.peek(index + 1);
        if (row.closes || next == nullptr || next->opens || grid.front().values.size() > maxSide) {
            return grid;
        }
        const bool sizeLineNext =
            next->words() == 1 && row.words() > 1 && (row.words() > 2 || !hasBlankBeside(rows, index + 1));
        if (couldBeWhole(grid, seen, *next) &&
            (sizeLineNext || !goesOn(row, seen, valuesAt(rows, index + 1)))) {
            return grid;
        }
    }
}

std::optional<Row> gatherColumn(RowScanner& rows, std::size_t first, std::optional<Shape> shape) {
    Row column{rows.peek(first)->line};
    std::vector<int>& values = column.values;
    while (std::ssize(values) < (shape ? shape->cells() : maxCells)) {
        const Row* const row = rows.peek(first + values.size());
        const std::optional<int> tile =
            row != nullptr && !row->word.empty() ? tileValue(row->word, rows.spelling()) : std::nullopt;
        if (!tile || *tile > maxCells ||
            (std::ranges::count(values, *tile) > 0 && values.size() >= 4 && isArrangement(values))) {
            break;
        }
        values.push_back(*tile);
    }
    // "12" above "30" is a grid, one character a tile.
    const auto oneCharacter = [&](std::size_t index) { return rows.peek(first + index)->word.size() == 1; };
    return values.size() >= 4 && (isArrangement(values) || (oneCharacter(0) && oneCharacter(1)))
               ? std::optional(column)
               : std::nullopt;
}

} // namespace slidestar
