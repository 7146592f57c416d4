#include "core/reading/text/block.h"

#include <bitset>
#include <cmath>
#include <utility>

namespace slidestar {

int tileOf(const Cell& cell, std::span<const Cell> board) {
    const auto count = static_cast<int>(board.size());
    const auto written = [&](int value) { return std::ranges::count(board, value, &Cell::value); };
    if (cell.value < 0) {
        const bool isNeeded = -cell.value < count && written(-cell.value) == 0;
        return isNeeded ? -cell.value : 0;
    }
    const auto isBlank = [&](const Cell& other) { return other.value <= 0 && tileOf(other, board) == 0; };
    return cell.value == count && written(count) == 1 && std::ranges::none_of(board, isBlank) ? 0
                                                                                              : cell.value;
}

bool holdsEachTileOnce(std::span<const Cell> cells) {
    if (cells.size() < fewestCells || std::cmp_greater(cells.size(), maxCells) ||
        std::ranges::max(cells, {}, &Cell::value).value > std::ssize(cells)) {
        return false;
    }
    std::bitset<maxCells + 1> seen;
    for (const Cell& cell : cells) {
        seen[tileOf(cell, cells)] = true;
    }
    return seen.count() == cells.size() && !seen[cells.size()];
}

std::vector<Shape> shapesOf(std::size_t count) {
    std::vector<Shape> shapes;
    for (int rows = minSide; rows <= maxSide && std::cmp_less_equal(count, maxCells); ++rows) {
        if (const int cols = static_cast<int>(count) / rows;
            count % rows == 0 && cols >= minSide && cols <= maxSide) {
            shapes.emplace_back(rows, cols);
        }
    }
    std::ranges::sort(shapes, {},
                      [](Shape shape) { return std::pair(shape.rows() + shape.cols(), shape.rows()); });
    return shapes;
}

bool isSizeOf(const Row& row, int rows, int cols) {
    const bool isPair = row.size() <= 2 || (row.size() == 3 && row.cells[1].text == "x");
    return isPair && std::min(rows, cols) >= minSide &&
           std::minmax({row.cells.front().value, row.cells.back().value}) == std::minmax({rows, cols});
}

std::size_t squareBelow(std::size_t count) {
    const auto side = static_cast<std::size_t>(std::sqrt(static_cast<double>(count)));
    return side * side;
}

} // namespace slidestar
