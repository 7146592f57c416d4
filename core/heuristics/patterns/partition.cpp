#include "core/heuristics/patterns/partition.h"

#include "core/puzzle/geometry.h"

#include <algorithm>
#include <string>
#include <string_view>

namespace slidestar {

namespace {

/// A fixed partition: a letter for each cell's pattern. The cell marked '.' is left for the blank.
std::string_view drawnPartition(Shape shape, int blank, TableSize tableSize) {
    const bool large = tableSize == TableSize::Large;
    if (shape == Shape(4, 4)) {
        return large ? ".aaa"
                       "aaaa"
                       "bbbb"
                       "bbbb"
                     : ".abb"
                       "aabb"
                       "ccbb"
                       "cccc";
    }
    if (shape != Shape(5, 5)) {
        return {};
    }
    if (!large) {
        return ".abbb"
               "aaabc"
               "ddccc"
               "deeff"
               "deeff";
    }
    // A pinwheel of four equal blocks. The one that holds the blank takes the centre instead.
    return blank == 0 ? ".abbb"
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
std::string snakePartition(Shape shape, int blank, TableSize tableSize) {
    const int tiles = shape.cells() - 1;
    const int patterns = (tiles - 1) / largestPattern(shape.cells(), tableSize) + 1;
    std::string letters(shape.cells(), '.');
    int placed = 0;
    for (int col = shape.cols() - 1; col >= 0; --col) {
        for (int step = 0; step < shape.rows(); ++step) {
            const int cell = shape.cellAt(col % 2 == 0 ? shape.rows() - 1 - step : step, col);
            if (cell != blank) {
                letters[cell] = static_cast<char>('a' + placed++ * patterns / tiles);
            }
        }
    }
    return letters;
}

/// The same board, with no more rows than columns.
Shape lyingDown(Shape shape) {
    return {std::min(shape.rows(), shape.cols()), std::max(shape.rows(), shape.cols())};
}

/// Every way to turn or mirror a board so that it lies down: eight for a square, and four for any other.
std::vector<CellMap> turnsOf(Shape given) {
    const Shape shape = lyingDown(given);
    std::vector<CellMap> turns;
    for (unsigned symmetry = 0; symmetry < 8; ++symmetry) {
        const bool transposed = (symmetry & 1U) != 0;
        if ((transposed ? given.cols() : given.rows()) != shape.rows()) {
            continue;
        }
        CellMap& turn = turns.emplace_back();
        for (int cell = 0; cell < given.cells(); ++cell) {
            const int row = (symmetry & 2U) != 0 ? given.rows() - 1 - given.rowOf(cell) : given.rowOf(cell);
            const int col = (symmetry & 4U) != 0 ? given.cols() - 1 - given.colOf(cell) : given.colOf(cell);
            turn[cell] =
                static_cast<std::uint8_t>(transposed ? col * shape.cols() + row : shape.cellAt(row, col));
        }
    }
    return turns;
}

CellSet turned(CellSet cells, const CellMap& turn) {
    CellSet image = 0;
    for (; cells != 0; cells &= cells - 1) {
        image |= only(turn[std::countr_zero(cells)]);
    }
    return image;
}

/// Of all its images, the table is built for the one that lies last, with the blank first in its region.
PlacedPattern placed(const Pattern& pattern, std::span<const CellMap> turns) {
    const CellSet region = CellGrid(pattern.shape).region(pattern.cells, pattern.blank);
    const auto image = [&](const CellMap& turn) {
        return std::pair(turned(pattern.cells, turn), std::countr_zero(turned(region, turn)));
    };
    const CellMap& turn = *std::ranges::max_element(turns, {}, image);
    const auto [cells, blank] = image(turn);
    return {{lyingDown(pattern.shape), blank, cells}, turn};
}

/// The partition that is drawn on the board as `view` shows it.
Partition partitionIn(const CellMap& view, const Board& goal, TableSize tableSize) {
    const Shape shape = lyingDown(goal.shape());
    const int blank = view[goal.blank()];
    std::string letters(drawnPartition(shape, blank, tableSize));
    if (letters.empty()) {
        letters = snakePartition(shape, blank, tableSize);
    }
    // If the blank belongs elsewhere, the pattern that loses a cell to it takes the free one.
    std::swap(letters[letters.find('.')], letters[blank]);

    std::vector<Pattern> patterns(std::ranges::max(letters) - 'a' + 1, {goal.shape(), goal.blank(), 0});
    for (int cell = 0; cell < shape.cells(); ++cell) {
        if (const char letter = letters[view[cell]]; letter != '.') {
            patterns[letter - 'a'].cells |= only(cell);
        }
    }
    // Largest first: building one needs twice its size, which is best spent before the others take theirs.
    std::ranges::stable_sort(patterns, std::greater(), &Pattern::tiles);
    const std::vector<CellMap> turns = turnsOf(goal.shape());
    Partition partition(patterns.size(), {patterns.front(), {}});
    std::ranges::transform(patterns, partition.begin(),
                           [&](const Pattern& pattern) { return placed(pattern, turns); });
    return partition;
}

} // namespace

Orientation::Orientation(const Board& goal) : shape(lyingDown(goal.shape())) {
    for (const CellMap& view : turnsOf(goal.shape())) {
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

std::vector<Partition> partitions(const Board& goal, TableSize tableSize, Views views) {
    const Orientation orientation(goal);
    const Shape shape = orientation.shape;
    std::vector<Partition> all;
    all.reserve(2);
    for (const CellMap& view : orientation.views) {
        all.push_back(partitionIn(view, goal, tableSize));
    }
    if (all.size() == 1 && views == Views::Two && shape.rows() == shape.cols()) {
        CellMap transposed = orientation.views.front();
        for (std::uint8_t& cell : transposed) {
            cell = static_cast<std::uint8_t>(shape.cellAt(shape.colOf(cell), shape.rowOf(cell)));
        }
        all.push_back(partitionIn(transposed, goal, tableSize));
    }
    return all;
}

std::vector<Pattern> patternsOf(std::span<const Partition> partitions) {
    std::vector<Pattern> patterns;
    for (const Partition& partition : partitions) {
        for (const PlacedPattern& pattern : partition) {
            if (std::ranges::count(patterns, pattern.standard) == 0) {
                patterns.push_back(pattern.standard);
            }
        }
    }
    return patterns;
}

std::vector<Pattern> patternsOf(const Board& goal, TableSize tableSize, Views views) {
    return patternsOf(partitions(goal, tableSize, views));
}

bool hasLargeTablesForBothEnds(Shape shape) {
    return shape == Shape(5, 5);
}

std::vector<Pattern> largePatternsForBothEnds(const Board& goal) {
    std::vector<Partition> all = partitions(goal, TableSize::Large, Views::Mirrored);
    for (int blank = 0; hasLargeTablesForBothEnds(goal.shape()) && blank < goal.shape().cells(); ++blank) {
        std::ranges::copy(partitions(goal.swapped(goal.blank(), blank), TableSize::Large, Views::Two),
                          std::back_inserter(all));
    }
    return patternsOf(all);
}

bool isStandard(const Pattern& pattern) {
    const int cells = pattern.shape.cells();
    return cells <= maxPatternCells && pattern.blank < cells && pattern.cells < only(cells) &&
           placed(pattern, turnsOf(pattern.shape)).standard == pattern;
}

} // namespace slidestar
