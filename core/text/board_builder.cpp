#include "core/text/board_builder.h"

#include "core/puzzle/tile_fault.h"
#include "core/text/notation.h"

#include <bitset>
#include <cmath>
#include <set>
#include <utility>

namespace slidestar {

namespace {

/// Settles the two ways of writing the blank that depend on the whole board.
std::vector<int> withBlankAsZero(std::span<const int> given) {
    std::vector<int> values(given.begin(), given.end());
    const auto cells = static_cast<int>(values.size());
    for (int& value : values) {
        value = value >= 0 ? value : -value < cells ? -value : 0;
    }
    if (std::ranges::find(values, 0) == values.end() && std::ranges::count(values, cells) == 1) {
        std::ranges::replace(values, cells, 0);
    }
    return values;
}

template <class LineOfCell>
Board build(Shape shape, std::span<const int> given, LineOfCell lineOfCell) {
    const std::vector<int> values = withBlankAsZero(given);
    if (const std::optional<TileFault> fault = findTileFault<int>(values)) {
        const bool noBoardAtAll = 2 * std::set(values.begin(), values.end()).size() <= values.size();
        throw Refusal(lineOfCell(fault->cell), fault->cause, noBoardAtAll ? formThatWorks : "");
    }
    return {shape, std::vector<Tile>(values.begin(), values.end())};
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

/// Where a row that is one short shows its blank: as an empty cell beside it, or as the one run of spaces
/// that has room for a tile more than any like it in the full rows.
std::optional<std::size_t> placeOfBlank(const Row& row, const std::vector<Row>& grid) {
    if (row.emptyBefore > std::ranges::min_element(grid, {}, &Row::emptyBefore)->emptyBefore) {
        return 0;
    }
    if (row.emptyAfter > 0) {
        return row.values.size();
    }
    std::vector<std::size_t> gaps;
    for (std::size_t place = 0; place < row.spaces.size(); ++place) {
        const auto narrower = [&](const Row& full) {
            if (&full == &row || full.spaces.size() != row.spaces.size() + 1) {
                return &full == &row;
            }
            const std::span inner = std::span(full.spaces).subspan(1, full.spaces.size() - 2);
            const std::size_t usual = place == 0                       ? full.spaces.front()
                                      : place + 1 == row.spaces.size() ? full.spaces.back()
                                                                       : std::ranges::max(inner);
            return usual + 2 <= row.spaces[place];
        };
        if (std::ranges::all_of(grid, narrower)) {
            gaps.push_back(place);
        }
    }
    return gaps.size() == 1 ? std::optional(gaps.front()) : std::nullopt;
}

/// Whether the tiles are those of a board with more rows, rather than having one that is mistyped.
bool lacksRows(const std::vector<int>& values, std::size_t width) {
    const auto cells = static_cast<int>(values.size());
    const auto tooLarge = std::ranges::count_if(values, [&](int value) { return value >= cells; });
    const bool shortOfSquare = values.size() + width == width * width;
    return std::set(values.begin(), values.end()).size() == values.size() &&
           std::cmp_less_equal(std::ranges::max(values), std::max(width * width, values.size() + width)) &&
           tooLarge >= (shortOfSquare ? 1 : 2);
}

} // namespace

bool isArrangement(std::span<const int> values) {
    std::bitset<maxCells> seen;
    for (const int tile : withBlankAsZero(values)) {
        if (tile < maxCells && std::cmp_less(tile, values.size())) {
            seen.set(tile);
        }
    }
    return seen.count() == values.size();
}

int squareBelow(std::size_t count) {
    const auto side = static_cast<int>(std::sqrt(static_cast<double>(count)));
    return side * side;
}

Board buildGrid(std::vector<Row> grid, std::optional<Shape> declared) {
    const std::size_t width = commonWidth(grid);
    std::vector<int> values;
    for (Row& row : grid) {
        if (const auto place = row.values.size() + 1 == width ? placeOfBlank(row, grid) : std::nullopt) {
            row.values.insert(row.values.begin() + static_cast<std::ptrdiff_t>(*place), 0);
        }
        if (row.values.size() != width) {
            throw Refusal(row.line, "row ", &row - grid.data() + 1, " has ",
                          counted(row.values.size(), "number"), ", but ",
                          grid.size() > 2 ? "the others have " : "the other has ", width);
        }
        values.insert(values.end(), row.values.begin(), row.values.end());
    }
    const Shape shape = onLine(grid.front().line,
                               [&] { return Shape(static_cast<int>(grid.size()), static_cast<int>(width)); });
    if (declared && declared->cols() == shape.cols() && declared->rows() > shape.rows() &&
        !isArrangement(values)) {
        throw Refusal(grid.back().line, "a row is missing: a ", toText(*declared), " board has ",
                      declared->rows(), " rows, but there are only ", shape.rows());
    }
    if (!isArrangement(values) && lacksRows(values, width)) {
        throw Refusal(grid.back().line, "a row is missing: the tiles go up to ", std::ranges::max(values),
                      ", but these ", shape.rows(), " rows have only ", values.size(), " cells");
    }
    return build(shape, values, [&](std::size_t cell) { return grid[cell / width].line; });
}

Board buildFlat(const Row& row, std::optional<Shape> shape) {
    const auto count = static_cast<int>(row.values.size());
    if (count > maxCells) {
        throw Refusal(row.line, count, " numbers are too many: the limit is 10x10, which is 100");
    }
    if (shape && count != shape->cells()) {
        throw Refusal(row.line, "a ", toText(*shape), " board has ", shape->cells(),
                      " numbers, but there are ", count);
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
        throw Refusal(row.line, count, " numbers could be ",
                      join(readings, " or ", [](Shape reading) { return toText(reading); }),
                      "; put / between the rows, or give the size (--size ", toText(readings.front()), ")",
                      blankLeftOut ? ". For a square board, add the blank as 0" : "");
    }
    if (!shape) {
        const int side = std::max(minSide, static_cast<int>(std::lround(std::sqrt(count))));
        throw Refusal(row.line, "there ", count == 1 ? "is " : "are ", counted(count, "number"), ", but a ",
                      side, 'x', side, " board has ", side * side, ", with 0 for the blank");
    }
    return build(*shape, row.values, [&](std::size_t /*cell*/) { return row.line; });
}

void fillFlatBlank(Row& row, std::optional<Shape> shape) {
    const auto count = static_cast<int>(row.values.size()) + 1;
    const bool oneShort = count == (shape ? shape->cells() : squareBelow(count));
    if (oneShort && row.emptyBefore + row.emptyAfter == 1 && std::ranges::min(row.values) > 0) {
        row.values.insert(row.emptyBefore > 0 ? row.values.begin() : row.values.end(), 0);
    }
}

} // namespace slidestar
