#include "core/text/board_builder.h"

#include "core/puzzle/tile_fault.h"
#include "core/text/notation.h"

#include <cmath>

namespace slidestar {

namespace {

/// Settles the two ways of writing the blank that depend on the whole board.
std::vector<int> withBlankAsZero(std::span<const int> given) {
    std::vector<int> values(given.begin(), given.end());
    const auto cells = static_cast<int>(values.size());
    std::ranges::replace(values, Row::letterB, cells > 11 ? 11 : 0);
    if (std::ranges::find(values, 0) == values.end() && std::ranges::count(values, cells) == 1) {
        std::ranges::replace(values, cells, 0);
    }
    return values;
}

bool isArrangement(std::span<const int> values) {
    return values.size() <= maxCells && !findTileFault<int>(withBlankAsZero(values));
}

template <class LineOfCell>
Board build(Shape shape, std::span<const int> given, LineOfCell lineOfCell) {
    const std::vector<int> values = withBlankAsZero(given);
    if (const std::optional<TileFault> fault = findTileFault<int>(values)) {
        refuseLine(lineOfCell(fault->cell), fault->cause);
    }
    return {shape, std::vector<Tile>(values.begin(), values.end())};
}

int squareBelow(std::size_t count) {
    const auto side = static_cast<int>(std::sqrt(static_cast<double>(count)));
    return side * side;
}

/// The row length that most rows have; of two as common, the longer.
std::size_t commonWidth(const std::vector<Row>& grid) {
    const auto support = [&](const Row& row) {
        return std::pair(
            std::ranges::count(grid, row.values.size(), [](const Row& other) { return other.values.size(); }),
            row.values.size());
    };
    return std::ranges::max_element(grid, {}, support)->values.size();
}

} // namespace

Board buildGrid(std::vector<Row>& grid) {
    const std::size_t width = commonWidth(grid);
    const int margin = std::ranges::min_element(grid, {}, &Row::emptyBefore)->emptyBefore;
    std::vector<int> values;
    for (Row& row : grid) {
        if (row.values.size() + 1 == width && (row.emptyBefore > margin || row.emptyAfter > 0)) {
            row.values.insert(row.emptyBefore > margin ? row.values.begin() : row.values.end(), 0);
        }
        if (row.values.size() != width) {
            refuseLine(row.line, "row ", &row - grid.data() + 1, " has ",
                       counted(row.values.size(), "number"), ", but ",
                       grid.size() > 2 ? "the others have " : "the other has ", width);
        }
        values.insert(values.end(), row.values.begin(), row.values.end());
    }
    if (std::min(grid.size(), width) < minSide || width > maxSide) {
        refuseLine(grid.front().line, "a board cannot be ", grid.size(), 'x', width,
                   ": sizes go from 2x2 to 10x10");
    }
    return build(Shape(static_cast<int>(grid.size()), static_cast<int>(width)), values,
                 [&](std::size_t cell) { return grid[cell / width].line; });
}

Board buildFlat(const Row& row, std::optional<Shape> shape) {
    const auto count = static_cast<int>(row.values.size());
    if (count > maxCells) {
        refuseLine(row.line, count, " numbers are too many: the limit is 10x10, which is 100");
    }
    if (shape && count != shape->cells()) {
        refuseLine(row.line, "a ", toText(*shape), " board has ", shape->cells(), " numbers, but there are ",
                   count);
    }
    std::vector<Shape> readings;
    for (int rows = minSide; rows <= maxSide && !shape; ++rows) {
        if (const int cols = count / rows; rows * cols == count && cols >= minSide && cols <= maxSide) {
            readings.emplace_back(rows, cols);
            shape = rows == cols ? std::optional(readings.back()) : std::nullopt;
        }
    }
    if (!shape && !readings.empty() && isArrangement(row.values)) {
        const bool blankLeftOut = squareBelow(count + 1) == count + 1 && std::ranges::min(row.values) > 0;
        refuseLine(row.line, count, " numbers could be ",
                   join(readings, " or ", [](Shape reading) { return toText(reading); }),
                   "; put / between the rows, or give the size (--size ", toText(readings.front()), ")",
                   blankLeftOut ? ". For a square board, add the blank as 0" : "");
    }
    if (!shape) {
        const int side = std::max(minSide, static_cast<int>(std::lround(std::sqrt(count))));
        refuseLine(row.line, "there ", count == 1 ? "is " : "are ", counted(count, "number"), ", but a ",
                   side, 'x', side, " board has ", side * side, ", with 0 for the blank");
    }
    return build(*shape, row.values, [&](std::size_t /*cell*/) { return row.line; });
}

void fillFlatBlank(Row& row, std::optional<Shape> shape) {
    const auto count = static_cast<int>(row.values.size()) + 1;
    const bool oneShort = count == (shape ? shape->cells() : squareBelow(count));
    if (oneShort && row.emptyBefore + row.emptyAfter == 1 &&
        std::ranges::find(row.values, 0) == row.values.end()) {
        row.values.insert(row.emptyBefore > 0 ? row.values.begin() : row.values.end(), 0);
    }
}

int extraNumbers(const Row& row, std::optional<Shape> shape) {
    const int cells = shape ? shape->cells() : squareBelow(row.values.size());
    const int extra = static_cast<int>(row.values.size()) - cells;
    if (extra < 1 || extra > 2 || cells <= 4 ||
        (!shape && row.values.size() % 2 == 0 && isArrangement(row.values))) {
        return 0;
    }
    const std::span<const int> values = row.values;
    return isArrangement(values.subspan(1, cells)) || (extra == 1 && isArrangement(values.first(cells)))
               ? extra
               : 0;
}

std::optional<bool> hasLeadingNumber(const Row& row) {
    const std::span<const int> values = row.values;
    const bool leading = isArrangement(values.subspan(1));
    return leading == isArrangement(values.first(values.size() - 1)) ? std::nullopt : std::optional(leading);
}

} // namespace slidestar
