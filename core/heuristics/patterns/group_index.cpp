#include "core/heuristics/patterns/group_index.h"

namespace slidestar {

namespace {

std::size_t setsOf(int tiles, int cells) {
    std::size_t count = 1;
    for (int tile = 0; tile < tiles; ++tile) {
        count = count * (cells - tile) / (tile + 1);
    }
    return count;
}

} // namespace

CellGrid::CellGrid(Shape shape) : cols_(shape.cols()), all_(only(shape.cells()) - 1) {
    for (int row = 0; row < shape.rows(); ++row) {
        firstColumn_ |= only(shape.cellAt(row, 0));
        lastColumn_ |= only(shape.cellAt(row, cols_ - 1));
    }
}

CellSet CellGrid::region(CellSet occupied, int blank) const {
    CellSet reached = 0;
    for (CellSet grown = only(blank); grown != reached;) {
        reached = grown;
        grown |= around(grown) & ~occupied;
    }
    return reached;
}

GroupIndex::GroupIndex(Shape shape, int tiles) : grid_(shape), regions_(setsOf(tiles, shape.cells())) {
    std::array<std::vector<CellSet>, halfBits + 1> lowHalvesByCount;
    for (CellSet low = 0; low <= halfMask; ++low) {
        std::vector<CellSet>& peers = lowHalvesByCount[std::popcount(low)];
        lowNumbers_[low] = static_cast<std::uint16_t>(peers.size());
        if (low <= grid_.all()) {
            peers.push_back(low);
        }
    }
    std::uint32_t sets = 0;
    for (CellSet high = 0; high <= grid_.all() >> halfBits; ++high) {
        highNumbers_[high] = sets;
        if (const int lowCount = tiles - std::popcount(high); lowCount >= 0) {
            for (const CellSet low : lowHalvesByCount[lowCount]) {
                regions_[sets++] = addGroups(high << halfBits | low);
            }
        }
    }
}

GroupIndex::Regions GroupIndex::addGroups(CellSet occupied) {
    Regions regions{static_cast<std::uint32_t>(groups_.size() & 0xFFFFFFU), {}};
    unsigned count = 0;
    for (CellSet free = grid_.all() & ~occupied; free != 0; ++count) {
        const CellSet cells = grid_.region(occupied, std::countr_zero(free));
        for (CellSet rest = count == 0 ? 0 : cells; rest != 0; rest &= rest - 1) {
            const int cell = std::countr_zero(rest);
            regions.numbers[cell / 2] |= static_cast<std::uint8_t>(count << (cell % 2 * 4));
        }
        groups_.push_back({occupied, cells});
        free &= ~cells;
    }
    return regions;
}

} // namespace slidestar
