#pragma once

#include "core/puzzle/board.h"
#include "core/system/page_array.h"

#include <bit>

namespace slidestar {

/// A set of cells, one bit each. Pattern tables go up to 25 cells.
using CellSet = std::uint32_t;
inline constexpr int maxPatternCells = 25;

[[nodiscard]] constexpr CellSet only(int cell) {
    return CellSet{1} << cell;
}

/// Which cells of a shape lie next to which.
class CellGrid {
public:
    explicit CellGrid(Shape shape);

    [[nodiscard]] CellSet all() const { return all_; }
    [[nodiscard]] CellSet around(CellSet cells) const {
        return ((cells & ~lastColumn_) << 1 | (cells & ~firstColumn_) >> 1 | cells << cols_ |
                cells >> cols_) &
               all_;
    }
    /// The free cells that the blank can reach from `blank`.
    [[nodiscard]] CellSet region(CellSet occupied, int blank) const;

private:
    int cols_;
    CellSet all_;
    CellSet firstColumn_ = 0;
    CellSet lastColumn_ = 0;
};

/// The first half of a pattern table's index. A *group* is the set of cells that a pattern's tiles occupy,
/// together with the connected region of free cells that holds the blank. Within its region the blank
/// travels at no cost, since it only moves tiles of other patterns.
class GroupIndex {
public:
    GroupIndex(Shape shape, int tiles);

    struct Group {
        CellSet occupied;
        CellSet region;
    };

    /// The groups of one set of cells.
    struct Regions {
        std::uint32_t firstGroup : 24;
        /// The number of each free cell's region, four bits each.
        std::array<std::uint8_t, (maxPatternCells + 1) / 2> numbers;

        [[nodiscard]] std::uint32_t group(unsigned blank) const {
            return firstGroup + (numbers[blank / 2U] >> (blank % 2U * 4) & 0xFU);
        }
    };

    [[nodiscard]] const CellGrid& grid() const { return grid_; }

    /// Every group, in the order of their numbers.
    [[nodiscard]] std::span<const Group> groups() const { return groups_; }

    /// Sets of equal size are numbered in increasing order of their bits, by a sum over the two halves.
    [[nodiscard]] const Regions& regions(CellSet occupied) const {
        return regions_[lowNumbers_[occupied & halfMask] + highNumbers_[occupied >> halfBits]];
    }

    /// How many occupied cells come before `cell`.
    [[nodiscard]] static unsigned rank(CellSet occupied, int cell) {
        return std::popcount(occupied & (only(cell) - 1));
    }

    /// Calls `visit(from, to)` for every slide of a pattern tile into the blank's region.
    template <class Visit>
    void forEachSlide(Group group, Visit visit) const {
        for (CellSet tiles = group.occupied; tiles != 0; tiles &= tiles - 1) {
            const int from = std::countr_zero(tiles);
            for (CellSet free = grid_.around(only(from)) & group.region; free != 0; free &= free - 1) {
                visit(from, std::countr_zero(free));
            }
        }
    }

    [[nodiscard]] std::size_t bytes() const {
        return groups_.size() * sizeof(Group) + regions_.size() * sizeof(Regions);
    }

private:
    static constexpr int halfBits = 13;
    static constexpr CellSet halfMask = only(halfBits) - 1;

    [[nodiscard]] Regions addGroups(CellSet occupied);

    CellGrid grid_;
    std::array<std::uint16_t, halfMask + 1> lowNumbers_{};
    std::array<std::uint32_t, halfMask + 1> highNumbers_{};
    PageArray<Regions> regions_;
    std::vector<Group> groups_;
};

} // namespace slidestar
