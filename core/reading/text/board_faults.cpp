#include "core/reading/text/board_faults.h"

#include "core/puzzle/notation.h"
#include "core/puzzle/tile_fault.h"

#include <cmath>
#include <set>
#include <utility>

namespace slidestar {

namespace {

/// The rows that were meant for one board: that at `anchor`, and those around it that bring new tiles.
std::span<Row> rowsAround(std::span<Row> rows, std::size_t anchor) {
    std::span<Row> block = rows.subspan(anchor, 1);
    const auto isFresh = [&](const Cell& cell) {
        return cell.value <= maxCells && std::ranges::none_of(block, [&](const Row& row) {
                   return std::ranges::count(row.cells, cell.value, &Cell::value) > 0;
               });
    };
    // The rows of a board are divided alike: on one line, or with or without empty lines.
    const auto divider = [](const Row& upper, const Row& lower) {
        return std::pair(upper.line == lower.line, lower.afterEmptyLine);
    };
    const auto belongs = [&](const Row& row, const Row& upper, const Row& lower) {
        const bool column =
            upper.size() == 1 && lower.size() == 1 && row.aloneOnLine && row.cells[0].value != noTile;
        const bool alike = (block.size() < 2 || divider(upper, lower) == divider(block[0], block[1])) &&
                           (upper.packed == lower.packed || !row.packed) && !lower.afterHeading;
        return alike && (column || (2 * std::ranges::count_if(row.cells, isFresh) >= std::ssize(row.cells) &&
                                    std::abs(std::ssize(upper.cells) - std::ssize(lower.cells)) <= 2));
    };
    const auto growUp = [&] {
        // A lone number above a board is its size.
        for (; anchor > 0 && rows[anchor - 1].size() > 1 &&
               belongs(rows[anchor - 1], rows[anchor - 1], block.front());
             --anchor) {
            block = {&rows[anchor - 1], block.size() + 1};
        }
    };
    // The rows above may have passed for a smaller board. They come first if they stand closer than those
    // below.
    const auto linesAfter = [&](std::size_t index) { return rows[index + 1].line - rows[index].line; };
    if (anchor > 0 && anchor + 1 < rows.size() && linesAfter(anchor - 1) < linesAfter(anchor)) {
        growUp();
    }
    for (std::size_t end = anchor + block.size();
         end < rows.size() && belongs(rows[end], block.back(), rows[end]); ++end) {
        block = {block.data(), block.size() + 1};
    }
    growUp();
    return block;
}

/// The length that most rows have; of two as common, the longer.
std::size_t usualWidth(std::span<const Row> rows) {
    const auto rank = [&](const Row& row) {
        return std::pair(std::ranges::count(rows, row.size(), &Row::size), row.size());
    };
    return std::ranges::max_element(rows, {}, rank)->size();
}

/// The rows below `first`, if that is their size; else none.
std::span<Row> rowsBelowSize(std::span<Row> rows, std::size_t first) {
    if (first + 1 == rows.size()) {
        return {};
    }
    const std::span<Row> below = rowsAround(rows.subspan(first + 1), 0);
    const auto width = static_cast<int>(usualWidth(below));
    const auto side = static_cast<int>(std::lround(std::sqrt(width)));
    const bool isSize = isSizeOf(rows[first], static_cast<int>(below.size()), width) ||
                        (below.size() == 1 && isSizeOf(rows[first], side, side));
    return isSize ? below : std::span<Row>();
}

/// The rows of the damaged board that the row at `anchor` is in, or is the size of.
std::span<Row> damagedRows(std::span<Row> rows, std::size_t anchor) {
    const std::span<Row> around = rowsAround(rows, anchor);
    for (const std::size_t first : {anchor, static_cast<std::size_t>(around.data() - rows.data())}) {
        if (const std::span<Row> below = rowsBelowSize(rows, first); !below.empty()) {
            return below;
        }
    }
    return around;
}

/// Drops the words at the ends of a row, for as long as it has more than `width` cells.
void dropLabels(Row& row, std::size_t width) {
    const auto isWord = [](const Cell& cell) { return cell.value == noTile && digitsIn(cell.text) <= 1; };
    while (row.size() > width && isWord(row.cells.back())) {
        row.cells.pop_back();
    }
    while (row.size() > 1 && isWord(row.cells.front()) &&
           (row.size() > width || roleOf(row.cells.front().text) != Role::None)) {
        row.cells.erase(row.cells.begin());
    }
}

std::optional<ParseError> faultOfLength(std::span<const Cell> cells, std::size_t line,
                                        std::optional<Shape> shape) {
    const std::size_t count = cells.size();
    const auto side = std::max<std::size_t>(minSide, std::lround(std::sqrt(count)));
    if (count > maxCells) {
        return ParseError(line, "there are too many numbers: the limit is 10x10, which is 100");
    }
    if (shape ? std::cmp_equal(count, shape->cells()) : count == side * side) {
        return std::nullopt;
    }
    if (const std::vector<Shape> shapes = shapesOf(count);
        !shape && !shapes.empty() && holdsEachTileOnce(cells)) {
        return ParseError(line, count, " numbers could be ",
                          join(shapes, " or ", [](Shape one) { return toText(one); }),
                          "; put / between the rows, or give the size (--size ", toText(shapes[0]), ")",
                          count + 1 == side * side ? ". For a square board, one number is missing" : "");
    }
    return ParseError(line, "there ", count == 1 ? "is " : "are ", counted(count, "number"), ", but a ",
                      shape ? toText(*shape) : concat(side, 'x', side), " board has ",
                      shape ? shape->cells() : side * side,
                      count > side * side && !shape ? ", and it is not clear which are its tiles"
                                                    : ", with 0 for the blank");
}

std::optional<ParseError> faultOfRows(std::span<const Row> rows, std::span<const int> values) {
    const std::size_t width = usualWidth(rows);
    if (width > maxSide || rows.size() > maxSide) {
        return ParseError(rows[width > maxSide ? 0 : maxSide].line,
                          width > maxSide ? concat("rows of ", width, " tiles are too long")
                                          : "too many rows",
                          ": the limit is 10x10");
    }
    for (std::size_t index = 0; index < rows.size(); ++index) {
        if (rows[index].size() != width) {
            return ParseError(rows[index].line, "row ", index + 1, " has ",
                              counted(rows[index].size(), "number"), ", but ",
                              rows.size() > 2 ? "the others have " : "the other has ", width);
        }
    }
    const auto tooLarge = std::ranges::count_if(values, [&](int tile) { return tile >= std::ssize(values); });
    if (std::set(values.begin(), values.end()).size() == values.size() && tooLarge >= 2 &&
        std::cmp_less_equal(std::ranges::max(values), values.size() + 2 * width)) {
        return ParseError(rows.back().line, "a row is missing: the tiles go up to ", std::ranges::max(values),
                          ", but these ", rows.size(), " rows have only ", values.size(), " cells");
    }
    return std::nullopt;
}

} // namespace

ParseError faultAt(std::string_view text, std::string_view part, std::size_t line, Spelling spelling,
                   std::optional<Shape> shape) {
    // The rest of the board may stand above the part, but within this many characters.
    constexpr std::size_t reach = 4000;
    const std::size_t place = placeIn(text, part);
    const std::size_t begin =
        place < reach ? 0 : std::min(text.find_first_of(rowMarks, place - reach), place);
    // The rows are read again with their words kept, so that the message can quote a cell that is no tile.
    spelling.keepsWords = true;
    Rows reader(text.substr(begin), spelling, line - lineEndsBefore(text.substr(begin), part));
    const auto isAbove = [&](const Row& row) { return endIn(text, row.text()) <= place; };
    std::span<Row> all = reader.ahead();
    for (; all.size() > maxCells && isAbove(all[maxCells]); all = reader.ahead()) {
        reader.skip(1);
    }
    const auto anchor = std::ranges::find_if_not(all, isAbove);
    if (anchor == all.end()) {
        return ParseError(line, excerpt(part), " is not a row of tiles", formThatWorks);
    }
    const std::span<Row> rows = damagedRows(all, anchor - all.begin());
    const bool isList = rows.size() == 1 || usualWidth(rows) == 1;
    const std::size_t width = !isList ? usualWidth(rows)
                              : shape ? shape->cells()
                                      : squareBelow(rows[0].size());
    std::vector<Cell> cells;
    std::vector<std::size_t> lines;
    for (Row& row : rows) {
        dropLabels(row, width);
        if (const auto word = std::ranges::find(row.cells, noTile, &Cell::value); word != row.cells.end()) {
            return ParseError(row.line, excerpt(word->text), " is not a tile", formThatWorks);
        }
        cells.insert(cells.end(), row.cells.begin(), row.cells.end());
        lines.resize(cells.size(), row.line);
    }
    const std::span board = std::span(cells).first(std::min<std::size_t>(cells.size(), maxCells));
    std::vector<int> values(board.size());
    std::ranges::transform(board, values.begin(), [&](const Cell& cell) { return tileOf(cell, board); });
    if (const auto fault = isList ? faultOfLength(cells, lines[0], shape) : faultOfRows(rows, values)) {
        return *fault;
    }
    if (const std::optional<TileFault> fault = findTileFault<int>(values)) {
        return ParseError(lines[fault->cell], fault->cause,
                          2 * std::set(values.begin(), values.end()).size() <= values.size() ? formThatWorks
                                                                                             : "");
    }
    if (shape && !isList) {
        return ParseError(lines[0], "the board is ", rows.size(), 'x', width, ", but the size asked for is ",
                          toText(*shape));
    }
    return ParseError(lines[0], "it is not clear which of these cells are the board's", formThatWorks);
}

std::optional<HalfTyped> halfTyped(std::string_view text, std::optional<Shape> shape) {
    if (text.find_first_not_of("0123456789 ,\t/\n") != std::string_view::npos) {
        return std::nullopt;
    }
    Rows reader(text, {});
    const std::span<const Row> rows = reader.ahead();
    const bool lastRowEnded = !rows.empty() && holdsAny(text.substr(text.find_last_of("0123456789")), "/\n");
    const bool isList = rows.size() <= 1 && !lastRowEnded;
    const std::size_t width = isList ? maxCells : shape ? shape->cols() : rows[0].size();
    const int cells = shape ? shape->cells() : std::min(maxCells, static_cast<int>(width) * maxSide);
    std::multiset<int> tiles;
    for (const Row& row : rows) {
        if (row.size() > width || (row.size() < width && (&row != &rows.back() || lastRowEnded))) {
            return std::nullopt;
        }
        for (const Cell& cell : row.cells) {
            tiles.insert(cell.value);
        }
    }
    HalfTyped typed{tiles.size(), {}};
    // A 1 at the very end may yet become 12.
    if (const int last = rows.empty() ? 0 : rows.back().cells.back().value;
        last > 0 && last < cells && 10 * last < cells && isDigit(text.back()) && tiles.count(last) > 1) {
        tiles.erase(tiles.find(last));
    }
    const int highest = tiles.empty() ? 0 : *tiles.rbegin();
    if (highest >= cells || std::ranges::adjacent_find(tiles) != tiles.end() ||
        std::cmp_greater(typed.count, cells)) {
        return std::nullopt;
    }
    for (int tile = 0; tile < (shape ? cells : highest); ++tile) {
        if (!tiles.contains(tile)) {
            typed.missing.push_back(static_cast<Tile>(tile));
        }
    }
    const bool fillsRows = isList ? !shapesOf(typed.count).empty()
                                  : rows.size() >= minSide && typed.count == rows.size() * width;
    return typed.missing.empty() && tiles.size() == typed.count && fillsRows ? std::nullopt
                                                                             : std::optional(typed);
}

} // namespace slidestar
