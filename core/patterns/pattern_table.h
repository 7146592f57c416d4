#pragma once

#include "core/patterns/group_index.h"
#include "core/patterns/order_index.h"
#include "core/system/page_array.h"

#include <memory>

namespace slidestar {

/// The tiles that one table follows, named by their goal cells, and the goal cell of the blank.
struct Pattern {
    Shape shape;
    int blank;
    CellSet cells;

    [[nodiscard]] int tiles() const { return std::popcount(cells); }
};

/// Both halves of the index, shared by all patterns with the same number of tiles on a shape.
struct PatternIndex {
    PatternIndex(Shape shape, int tiles) : groups(shape, tiles), orders(tiles) {}

    [[nodiscard]] std::size_t blockCount() const { return groups.groups().size() * orders.blocks(); }
    [[nodiscard]] std::size_t tableBytes() const { return blockCount() * OrderIndex::lanes / 8; }

    GroupIndex groups;
    OrderIndex orders;
};

/// How many moves of a pattern's own tiles it takes to bring them home, for every way they can stand.
///
/// Each such move changes that distance by exactly 1, so one bit an entry is enough: the distance alternates
/// between even and odd, and its second bit then tells up from down (Clausecker and Reinefeld's idea).
class PatternTable {
public:
    /// Where the pattern's tiles stand, and a number equal to their distance modulo 4.
    struct Cursor {
        CellSet occupied;
        std::uint16_t block;
        std::uint8_t lane;
        std::uint8_t phase;
    };

    /// A slide whose entry has been located but not yet read, so that memory can be fetched meanwhile.
    struct Probe {
        Cursor cursor;
        const std::uint8_t* entry;
    };

    PatternTable(Pattern pattern, std::shared_ptr<const PatternIndex> index, PageArray<std::uint8_t> bits)
        : pattern_(pattern), index_(std::move(index)), bits_(std::move(bits)) {}

    /// `labels` are the tiles on the `occupied` cells, in order; a tile's label is the rank of its goal cell.
    [[nodiscard]] Cursor locate(CellSet occupied, std::span<const std::uint8_t> labels, int blank) const;

    /// The whole distance, found by walking downhill to the goal.
    [[nodiscard]] int distance(Cursor cursor, int blank) const;

    [[nodiscard]] Probe probe(Cursor before, int from, int to) const {
        const GroupIndex& groups = index_->groups;
        const CellSet occupied = before.occupied ^ only(from) ^ only(to);
        const OrderIndex::Order order =
            index_->orders.moved({before.block, before.lane}, GroupIndex::rank(before.occupied, from),
                                 GroupIndex::rank(occupied, to));
        return {{occupied, order.block, order.lane, before.phase},
                entry(groups.number(occupied, from), order)};
    }

    /// Reads the probe's entry, which completes its cursor. Returns the change in distance: 1 or -1.
    [[nodiscard]] static int read(Probe& probe) {
        const unsigned bitIfFarther = (probe.cursor.phase + 1U) >> 1;
        const int change =
            1 - 2 * static_cast<int>((bitAt(probe.entry, probe.cursor.lane) ^ bitIfFarther) & 1U);
        probe.cursor.phase = static_cast<std::uint8_t>(probe.cursor.phase + change);
        return change;
    }

    [[nodiscard]] const Pattern& pattern() const { return pattern_; }
    [[nodiscard]] std::span<const std::uint8_t> bits() const { return {bits_.data(), index_->tableBytes()}; }

private:
    [[nodiscard]] const std::uint8_t* entry(std::size_t group, OrderIndex::Order order) const {
        return &bits_[(group * index_->orders.blocks() + order.block) * (OrderIndex::lanes / 8) +
                      order.lane / 8];
    }
    [[nodiscard]] static unsigned bitAt(const std::uint8_t* entry, unsigned lane) {
        return *entry >> (lane % 8) & 1U;
    }

    Pattern pattern_;
    std::shared_ptr<const PatternIndex> index_;
    PageArray<std::uint8_t> bits_;
};

} // namespace slidestar
