#include "core/patterns/partition.h"

#include "core/puzzle/geometry.h"

#include <algorithm>
#include <string>
#include <string_view>

namespace slidestar {

namespace {

/// A fixed partition: a letter for each cell's pattern. The cell marked '.' is left for the blank.
std::string_view drawnPartition(const Orientation& orientation, TableSize tableSize) {
    const bool large = tableSize == TableSize::Large;
    if (orientation.shape == Shape(4, 4)) {
        return large ? ".aaa"
                       "aaaa"
                       "bbbb"
                       "bbbb"
                     : ".abb"
                       "aabb"
                       "ccbb"
                       "cccc";
    }
    if (orientation.shape != Shape(5, 5)) {
        return {};
    }
    if (!large) {
        return ".abbb"
               "aaabc"
               "ddccc"
               "deeff"
               "deeff";
    }
    return orientation.blank == 0 ? ".abbb"
                                    "aabbb"
                                    "aaacc"
                                    "dddcc"
                                    "dddcc"
                                  : "aaabb"
                                    "aaabb"
                                    "dd.bb"
                                    "ddccc"
                                    "ddccc";
}

int largestPattern(int cells, TableSize tableSize) {
    if (tableSize != TableSize::Large) {
        return cells <= 16 ? 6 : cells <= 20 ? 5 : 4;
    }
    return cells <= 16 ? 8 : cells <= 21 ? 7 : 6;
}

/// Equal shares of a path that snakes through the columns, which keeps each pattern compact.
std::string snakePartition(const Orientation& orientation, TableSize tableSize) {
    const Shape shape = orientation.shape;
    const int tiles = shape.cells() - 1;
    const int patterns = (tiles - 1) / largestPattern(shape.cells(), tableSize) + 1;
    std::string letters(shape.cells(), '.');
    int placed = 0;
    for (int col = shape.cols() - 1; col >= 0; --col) {
        for (int step = 0; step < shape.rows(); ++step) {
            const int cell = shape.cellAt(col % 2 == 0 ? shape.rows() - 1 - step : step, col);
            if (cell != orientation.blank) {
                letters[cell] = static_cast<char>('a' + placed++ * patterns / tiles);
            }
        }
    }
    return letters;
}

} // namespace

Orientation::Orientation(const Board& goal)
    : shape(std::min(goal.shape().rows(), goal.shape().cols()),
            std::max(goal.shape().rows(), goal.shape().cols())) {
    const Shape given = goal.shape();
    for (unsigned symmetry = 0; symmetry < 8; ++symmetry) {
        const bool transposed = (symmetry & 1U) != 0;
        if ((transposed ? given.cols() : given.rows()) != shape.rows()) {
            continue;
        }
        CellMap view{};
        for (int cell = 0; cell < given.cells(); ++cell) {
            const int row = (symmetry & 2U) != 0 ? given.rows() - 1 - given.rowOf(cell) : given.rowOf(cell);
            const int col = (symmetry & 4U) != 0 ? given.cols() - 1 - given.colOf(cell) : given.colOf(cell);
            view[cell] =
                static_cast<std::uint8_t>((transposed ? col : row) * shape.cols() + (transposed ? row : col));
        }
        if (view[goal.blank()] < blank) {
            blank = view[goal.blank()];
            views.clear();
        }
        if (view[goal.blank()] == blank && views.size() < 2) {
            views.push_back(view);
        }
    }
}

std::optional<Board> mirrorImage(const Board& board, const Board& goal) {
    const Orientation orientation(goal);
    if (orientation.views.size() < 2) {
        return std::nullopt;
    }
    const auto imageOf = [&](int cell) {
        const CellMap& second = orientation.views[1];
        return static_cast<int>(std::ranges::find(second, orientation.views[0][cell]) - second.begin());
    };
    const Homes homes(goal);
    std::vector<Tile> tiles(board.cells().size());
    for (int cell = 0; cell < std::ssize(tiles); ++cell) {
        tiles[imageOf(cell)] = goal.at(imageOf(homes[board.at(cell)]));
    }
    return Board(board.shape(), tiles);
}

bool hasLargeTables(Shape shape) {
    return shape.cells() >= 14 && shape.cells() <= maxPatternCells;
}

std::vector<Pattern> partition(const Orientation& orientation, TableSize tableSize) {
    std::string letters(drawnPartition(orientation, tableSize));
    if (letters.empty()) {
        letters = snakePartition(orientation, tableSize);
    }
    // If the blank belongs elsewhere, the pattern that loses a cell to it takes the free one.
    std::swap(letters[letters.find('.')], letters[orientation.blank]);

    std::vector<Pattern> patterns(std::ranges::max(letters) - 'a' + 1,
                                  {orientation.shape, orientation.blank, 0});
    for (int cell = 0; cell < std::ssize(letters); ++cell) {
        if (letters[cell] != '.') {
            patterns[letters[cell] - 'a'].cells |= only(cell);
        }
    }
    // Largest first: building one needs twice its size, which is best spent before the others take theirs.
    std::ranges::stable_sort(patterns, std::greater(), &Pattern::tiles);
    return patterns;
}

} // namespace slidestar
