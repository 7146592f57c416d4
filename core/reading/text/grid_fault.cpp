#include "core/reading/text/grid_fault.h"

#include "core/puzzle/notation.h"
#include "core/puzzle/tile_fault.h"
#include "core/reading/text/labels.h"

#include <cmath>
#include <set>
#include <utility>

namespace slidestar {

namespace {

/// A flat list of the wrong length, or one that could be cut in two ways.
std::optional<ParseError> lengthFault(const std::vector<int>& values, std::size_t line,
                                      std::optional<Shape> shape) {
    const auto count = static_cast<int>(values.size());
    if (count > maxCells) {
        return ParseError(
            line, values.size() > longestRow ? "too many numbers" : concat(count, " numbers are too many"),
            ": the limit is 10x10, which is 100");
    }
    if (shape && count != shape->cells()) {
        return ParseError(line, "a ", toText(*shape), " board has ", shape->cells(),
                          " numbers, but there are ", count);
    }
    if (shape || (count > 1 && count == sideBelow(count) * sideBelow(count))) {
        return std::nullopt;
    }
    std::vector<std::string> readings;
    for (int rows = minSide; rows <= maxSide; ++rows) {
        if (const int cols = count / rows; rows * cols == count && cols >= minSide && cols <= maxSide) {
            readings.push_back(toText(Shape(rows, cols)));
        }
    }
    if (!readings.empty() && isArrangement(values)) {
        const bool blankLeftOut = sideBelow(count + 1) > sideBelow(count) && std::ranges::min(values) > 0;
        return ParseError(line, count, " numbers could be ", join(readings, " or ", std::identity()),
                          "; put / between the rows, or give the size (--size ", readings.front(), ")",
                          blankLeftOut ? ". For a square board, add the blank as 0" : "");
    }
    const int side = std::max(minSide, static_cast<int>(std::lround(std::sqrt(count))));
    return ParseError(line, "there ", count == 1 ? "is " : "are ", counted(count, "number"), ", but a ", side,
                      'x', side, " board has ", side * side, ", with 0 for the blank");
}

/// Rows of unequal length, too many, or too few.
std::optional<ParseError> rowFault(const Grid& grid, std::optional<Shape> declared) {
    const std::size_t width = grid.width();
    const std::size_t rows = grid.widths.size();
    const std::size_t lastLine = grid.cells.back().line;
    if (grid.widths[0] > maxSide) {
        return ParseError(grid.cells[0].line, "rows of ", grid.widths[0],
                          " tiles are too long: the limit is 10x10");
    }
    if (rows > maxSide) {
        return ParseError(lastLine,
                          "too many rows: the limit is 10x10. Between two boards, leave an empty line");
    }
    for (std::size_t row = 0; row < rows; ++row) {
        if (grid.widths[row] != width) {
            return ParseError(grid.cells[row * width].line, "row ", row + 1, " has ",
                              counted(grid.widths[row], "number"), ", but ",
                              rows > 2 ? "the others have " : "the other has ", width);
        }
    }

    if (declared && std::cmp_equal(declared->cols(), width) && std::cmp_greater(declared->rows(), rows)) {
        return ParseError(lastLine, "a row is missing: a ", toText(*declared), " board has ",
                          declared->rows(), " rows, but there are only ", rows);
    }
    const std::vector<int> tiles = grid.values();
    const auto tooLarge = std::ranges::count_if(tiles, [&](int tile) { return tile >= std::ssize(tiles); });
    if (std::set(tiles.begin(), tiles.end()).size() == tiles.size() &&
        tooLarge >= (rows + 1 == width ? 1 : 2) &&
        std::cmp_less_equal(std::ranges::max(tiles), std::max(width * width, tiles.size() + width))) {
        return ParseError(lastLine, "a row is missing: the tiles go up to ", std::ranges::max(tiles),
                          ", but these ", rows, " rows have only ", tiles.size(), " cells");
    }
    return std::nullopt;
}

} // namespace

ParseError faultOfWords(const Row& row) {
    const bool wholeRow = row.stray.empty() || (row.cells.empty() && row.stray == row.before);
    return ParseError(row.line, excerpt(wholeRow ? row.before : row.stray),
                      wholeRow ? " is not a row of tiles" : " is not a tile", formThatWorks);
}

ParseError faultOf(const Finding& finding, Rows& rows, std::optional<Shape> shape,
                   std::optional<Shape> declared) {
    const Grid& grid = finding.grids.front();
    const std::vector<int> tiles = withBlankAsZero(grid.values());
    const std::size_t different = std::set(tiles.begin(), tiles.end()).size();
    const bool twoBlanks = std::ranges::count(tiles, 0) > 1; // a letter is then no blank
    int emptyCells = 0;
    for (const Token& cell : grid.cells) {
        if (cell.value == noTile || (twoBlanks && cell.kind == Token::Kind::Blank && cell.text.size() == 1 &&
                                     isLetter(cell.text[0]) && !holdsAny(cell.text, "xXbB"))) {
            return faultOfWords({.line = cell.line, .stray = cell.text});
        }
        if (isAmong(cell.before, {",,", ";;", "\t\t"}) && !cell.beginsRow && ++emptyCells > 1) {
            return ParseError(cell.line, "a second cell is empty, but a board has only one blank");
        }
    }
    for (std::size_t index = 0; index <= finding.rows && rows.peek(index) != nullptr; ++index) {
        const Row& row = *rows.peek(index);
        const bool cutsShort = row.cells.empty() && !row.afterGap && different == tiles.size() &&
                               !isArrangement(tiles) && roleOf(row.before) == Role::None &&
                               !isEndMark(row.before);
        if (cutsShort ||
            (!row.stray.empty() && (index < finding.rows || row.line == grid.cells.back().line))) {
            return faultOfWords(row);
        }
    }
    if (const auto fault = grid.widths.size() == 1 ? lengthFault(grid.values(), rows.peek()->line, shape)
                                                   : rowFault(grid, declared)) {
        return *fault;
    }
    const TileFault fault = findTileFault<int>(tiles).value();
    return ParseError(grid.cells[fault.cell].line, fault.cause,
                      2 * different <= tiles.size() ? formThatWorks : "");
}

} // namespace slidestar
